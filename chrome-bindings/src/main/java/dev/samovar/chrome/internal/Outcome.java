package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;

/**
 * The state of a promise and the callbacks that wait for it.
 *
 * @param <T> the type of the result
 */
public abstract class Outcome<T extends @Nullable Object> {
  boolean done;
  @Nullable T value;
  @Nullable Throwable error;

  private boolean observed;
  private @Nullable Waiter<T> last;
  private @Nullable UnhandledFailure unhandled;

  /** Creates a pending one. */
  protected Outcome() {}

  final void complete(@Nullable T value, @Nullable Throwable error) {
    if (done) {
      return;
    }
    done = true;
    this.value = value;
    this.error = error;
    if (error != null && !observed && !(error instanceof Expected)) {
      unhandled = UnhandledFailure.of(error);
    }
    schedule();
  }

  /** Notes that somebody will see the failure, so that it is not reported as uncaught. */
  final void observe() {
    observed = true;
    if (unhandled != null) {
      unhandled.revoke();
      unhandled = null;
    }
  }

  final void listen(Promises.Callback<T> callback) {
    observe();
    Waiter<T> waiter =
        new Waiter<>(Platform.isBrowser() ? callback : JvmLoop.current().bind(callback));
    if (last != null) {
      waiter.next = last.next;
      last.next = waiter;
    }
    last = waiter;
    if (done) {
      schedule();
    }
  }

  private void schedule() {
    Waiter<T> end = last;
    last = null;
    if (end != null) {
      Waiter<T> waiter = end;
      do {
        waiter = waiter.next;
        Promises.Callback<T> callback = waiter.callback;
        if (Platform.isBrowser()) {
          BrowserLoop.soon(() -> callback.settled(value, error));
        } else {
          JvmLoop.current().queue(() -> callback.settled(value, error));
        }
      } while (waiter != end);
    }
  }

  /** A ring rather than a list: it keeps order, and keeps collections out of small bundles. */
  private static final class Waiter<T extends @Nullable Object> {
    final Promises.Callback<T> callback;
    Waiter<T> next = this;

    Waiter(Promises.Callback<T> callback) {
      this.callback = callback;
    }
  }
}
