package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;

/** What libraries need of a promise beyond its public methods. */
public final class Promises {
  private Promises() {}

  /**
   * Receives a promise's result or failure. It runs on no fibre, so it must not await.
   *
   * @param <T> the type of the result
   */
  @FunctionalInterface
  public interface Callback<T extends @Nullable Object> {
    /** Called once; {@code error} is null on success. */
    void settled(@Nullable T value, @Nullable Throwable error);
  }

  /** Calls back in a microtask once the promise has settled, without the cost of a fibre. */
  public static <T extends @Nullable Object> void onSettled(
      Outcome<T> promise, Callback<T> callback) {
    promise.listen(callback);
  }

  /** Settles the promise unless it has settled already. */
  public static <T extends @Nullable Object> void settle(
      Outcome<T> promise, @Nullable T value, @Nullable Throwable error) {
    promise.complete(value, error);
  }

  /** Returns whether the promise has settled. */
  public static boolean isDone(Outcome<?> promise) {
    return promise.done;
  }

  /** Suspends until the promise has settled, and returns its failure, if any. */
  public static @Nullable Throwable join(Outcome<?> promise) {
    promise.observe();
    if (!promise.done) {
      Fibres.suspendUntil(promise);
    }
    return promise.error;
  }

  /** Returns the result of a promise that has succeeded. */
  @SuppressWarnings("NullAway") // Null only where T allows it.
  public static <T extends @Nullable Object> T result(Outcome<T> promise) {
    return promise.value;
  }
}
