package dev.samovar.chrome;

import dev.samovar.chrome.internal.BrowserErrors;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Outcome;
import dev.samovar.chrome.internal.Promises;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;

/**
 * A result that arrives later. The work behind it has already started.
 *
 * <p>A failure that nobody awaits or recovers from appears in the console as uncaught.
 *
 * @param <T> the type of the result
 */
public final class Promise<T extends @Nullable Object> extends Outcome<T> {
  Promise() {}

  /**
   * A step that follows a promise. It runs on a fibre, so it may await.
   *
   * @param <T> what it receives
   * @param <R> what it returns
   */
  @FunctionalInterface
  public interface Continuation<T extends @Nullable Object, R extends @Nullable Object> {
    /** Computes the next result. An exception fails the promise that follows. */
    R apply(T value) throws Exception;
  }

  /** Returns a promise that already has its result. */
  public static <T extends @Nullable Object> Promise<T> resolved(@Nullable T value) {
    Promise<T> promise = new Promise<>();
    promise.settle(value, null);
    return promise;
  }

  /** Returns a promise that has already failed. */
  public static <T extends @Nullable Object> Promise<T> failed(Throwable error) {
    Promise<T> promise = new Promise<>();
    promise.settle(null, error);
    return promise;
  }

  /**
   * Returns a promise of all the results, in the order given. It fails as soon as one of them
   * fails; the others go on.
   */
  public static <T extends @Nullable Object> Promise<List<T>> all(
      List<? extends Promise<? extends T>> promises) {
    Promise<List<T>> all = new Promise<>();
    List<T> results = new ArrayList<>(promises.size());
    int[] left = {promises.size()};
    for (Promise<? extends T> promise : promises) {
      int index = results.size();
      results.add(null);
      Promises.onSettled(
          promise,
          (value, error) -> {
            results.set(index, value);
            if (error != null || --left[0] == 0) {
              all.settle(results, error);
            }
          });
    }
    if (results.isEmpty()) {
      all.settle(results, null);
    }
    return all;
  }

  /**
   * Adapts a promise from a browser API. Unlike {@link JSPromise#await()}, this keeps the text of a
   * rejection, and reads {@code undefined} as {@code null}.
   */
  public static <T extends @Nullable JSObject> Promise<T> fromJs(JSPromise<T> source) {
    Promise<T> promise = new Promise<>();
    subscribe(
        source,
        value -> promise.settle(cast(value), null),
        thrown -> promise.settle(null, BrowserErrors.toJava(thrown)));
    return promise;
  }

  /**
   * Suspends the current fibre until the promise settles, and returns its result. Other fibres run
   * meanwhile. A promise that has settled returns at once.
   *
   * @throws RuntimeException the failure itself, or a {@link TaskException} if it was checked
   */
  public T await() {
    Throwable error = Promises.join(this);
    if (error == null) {
      return Promises.result(this);
    }
    if (error instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (error instanceof Error fatal) {
      throw fatal;
    }
    throw new TaskException(error);
  }

  /**
   * Like {@link #await()}, but throws a checked failure of the given type as itself.
   *
   * @throws E if the promise failed with one
   */
  public <E extends Exception> T await(Class<E> checked) throws E {
    E failure = failure(checked);
    if (failure != null) {
      throw failure;
    }
    return await();
  }

  /** Returns whether the promise has a result or has failed. */
  public boolean isDone() {
    return Promises.isDone(this);
  }

  /**
   * Returns a promise of what {@code next} makes of this one's result. A failure passes through. If
   * the result is already there, {@code next} starts at once.
   */
  public <R extends @Nullable Object> Promise<R> then(Continuation<? super T, ? extends R> next) {
    return Async.start(() -> next.apply(await()));
  }

  /** Returns a promise of this one's result, or of what {@code fallback} makes of its exception. */
  public Promise<T> recover(Continuation<? super Exception, ? extends T> fallback) {
    return recover(Exception.class, fallback);
  }

  /** Like {@link #recover(Continuation)}, for one type of exception. Others pass through. */
  public <E extends Exception> Promise<T> recover(
      Class<E> type, Continuation<? super E, ? extends T> fallback) {
    return Async.start(
        () -> {
          E failure = failure(type);
          return failure != null ? fallback.apply(failure) : await();
        });
  }

  /**
   * Returns a promise that settles like this one, or fails with a {@link PromiseTimeoutException}
   * if that takes longer than {@code millis}. The work itself goes on.
   */
  public Promise<T> timeout(int millis) {
    Promise<T> bounded = new Promise<>();
    Subscription timer =
        Fibres.later(millis, () -> bounded.settle(null, new PromiseTimeoutException(millis)));
    Promises.onSettled(
        this,
        (value, error) -> {
          timer.close();
          bounded.settle(value, error);
        });
    return bounded;
  }

  void settle(@Nullable T value, @Nullable Throwable error) {
    Promises.settle(this, value, error);
  }

  /** Waits, and returns the failure if it has the given type. */
  private <E extends Exception> @Nullable E failure(Class<E> type) {
    Throwable error = Promises.join(this);
    Throwable original = error instanceof TaskException ? error.getCause() : error;
    return type.isInstance(original) ? type.cast(original) : null;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As the source declares.
  private static <T> @Nullable T cast(@Nullable JSObject value) {
    return (T) value;
  }

  @JSFunctor
  private interface Reaction extends JSObject {
    void react(@Nullable JSObject value);
  }

  @JSBody(
      params = {"source", "resolved", "rejected"},
      script =
          "source.then(function (value) { resolved(value === undefined ? null : value); }, rejected);")
  private static native void subscribe(JSObject source, Reaction resolved, Reaction rejected);
}
