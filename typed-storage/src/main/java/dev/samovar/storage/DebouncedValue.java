package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * A view of a {@link StoredValue} for input that changes fast, such as typing. Of the values set in
 * quick succession it stores the last. One that is still waiting when its context ends is lost, so
 * {@link #flush} at natural ends such as a field's {@code change} event.
 *
 * @param <T> the type of the value
 */
public final class DebouncedValue<T extends @Nullable Object> {
  private final StoredValue<T> target;
  private final int millis;
  private final PerContext<State> states =
      new PerContext<>() {
        @Override
        State create(Backend backend) {
          return new State();
        }
      };

  private static final class State {
    @Nullable JsonValue waiting;
    @Nullable Subscription timer;
    @Nullable Promise<@Nullable Void> writing;
    Deferred<@Nullable Void> stored = new Deferred<>();
  }

  DebouncedValue(StoredValue<T> target, int millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("The delay must be 0 ms or more.");
    }
    this.target = target;
    this.millis = millis;
  }

  /** Returns the value that is waiting, or else the stored one. */
  public T get() {
    JsonValue waiting = states.get().waiting;
    return waiting == null ? target.get() : target.format.codec.decode(waiting);
  }

  /**
   * Validates the value and returns at once. The promise settles when this value, or a later one,
   * is stored. The write is never part of a transaction.
   */
  public Promise<@Nullable Void> set(T value) {
    State state = states.get();
    state.waiting = target.format.codec.encode(value);
    if (state.timer != null) {
      state.timer.close();
    }
    state.timer = Fibres.later(millis, () -> write(state));
    return state.stored.promise();
  }

  /**
   * Stores the waiting value now, and returns once the last value that was set is stored. If that
   * write has failed, now or earlier, this throws its exception.
   */
  public void flush() {
    if (target.store.area().transaction() != null) {
      throw new IllegalStateException(
          "Cannot flush inside an update or transaction. Flush before or after it.");
    }
    State state = states.get();
    write(state);
    if (state.writing != null) {
      state.writing.await();
    }
  }

  private void write(State state) {
    JsonValue json = state.waiting;
    if (json == null || state.timer == null) {
      return;
    }
    Deferred<@Nullable Void> stored = state.stored;
    state.timer.close();
    state.waiting = null;
    state.stored = new Deferred<>();
    state.writing = stored.promise();
    Promises.onSettled(
        Async.run(() -> target.replace(json)),
        (nothing, error) -> Promises.settle(stored.promise(), null, error));
  }
}
