package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.chrome.internal.Scope;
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

  /** A value that is not stored yet. */
  private static final class Waiting {
    final JsonValue json;

    /** The transaction that set it, if any, and the value that counts instead if that is undone. */
    final @Nullable Fate setIn;

    final @Nullable Waiting earlier;

    Waiting(JsonValue json, @Nullable Waiting earlier) {
      this.json = json;
      setIn = (Fate) Scope.ofNewTimer();
      this.earlier = setIn == null ? null : earlier;
    }
  }

  private static final class State {
    @Nullable Waiting waiting;
    @Nullable Subscription timer;
    @Nullable Promise<@Nullable Void> writing;
    Deferred<@Nullable Void> stored = new Deferred<>();

    /** Numbers the writes, since one that waits for a transaction may be overtaken. */
    int lastStarted;

    int lastQueued;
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
    Waiting waiting = states.get().waiting;
    while (waiting != null && waiting.setIn != null && waiting.setIn.isUndone()) {
      waiting = waiting.earlier;
    }
    return waiting == null ? target.get() : target.format.codec.decode(waiting.json);
  }

  /**
   * Validates the value and returns at once. The promise settles when this value, or a later one,
   * is stored. The write is never part of a transaction, but a value that was set in one is dropped
   * if that is undone.
   */
  public Promise<@Nullable Void> set(T value) {
    State state = states.get();
    state.waiting = new Waiting(target.format.codec.encode(value), state.waiting);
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
    Waiting newest = state.waiting;
    if (newest == null || state.timer == null) {
      return;
    }
    Deferred<@Nullable Void> stored = state.stored;
    state.timer.close();
    state.waiting = null;
    state.stored = new Deferred<>();
    state.writing = stored.promise();
    Promises.onSettled(
        Async.run(() -> store(state, newest)),
        (nothing, error) -> Promises.settle(stored.promise(), null, error));
  }

  private void store(State state, Waiting newest) {
    // Each value answers to the transaction that set it, not to the one that started this fibre.
    Scope.enter(null);
    int number = ++state.lastStarted;
    Waiting kept = newest;
    while (kept.setIn != null && !kept.setIn.awaitStored()) {
      if (kept.earlier == null) {
        throw kept.setIn.refusal();
      }
      kept = kept.earlier;
    }
    if (number > state.lastQueued) {
      state.lastQueued = number;
      target.replace(kept.json);
    } else if (state.writing != null) {
      state.writing.await();
    }
  }
}
