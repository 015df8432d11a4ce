package dev.samovar.chrome;

import org.jspecify.annotations.Nullable;

/**
 * The settling side of a {@link Promise}, for turning a callback or an event into something to
 * await. The first call to {@link #resolve} or {@link #reject} decides; later ones do nothing.
 *
 * @param <T> the type of the result
 */
public final class Deferred<T extends @Nullable Object> {
  private final Promise<T> promise = new Promise<>();

  /** Creates one whose promise is pending. */
  public Deferred() {}

  /** Returns the promise that this settles. */
  public Promise<T> promise() {
    return promise;
  }

  /** Gives the promise its result. Those who wait for it go on once the caller yields. */
  public void resolve(@Nullable T value) {
    promise.settle(value, null);
  }

  /** Fails the promise. Those who wait for it go on once the caller yields. */
  public void reject(Throwable error) {
    promise.settle(null, error);
  }
}
