package dev.samovar.dashboard.library;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.storage.StoredValue;
import java.util.function.Consumer;

/** Follows a value that a page cannot be built without. */
public final class Following {
  private Following() {}

  /** Returns a promise that settles once the listener has had the first state, or it has failed. */
  public static <T> Promise<T> start(StoredValue<T> value, Consumer<T> listener) {
    Deferred<T> first = new Deferred<>();
    value.follow(
        state -> {
          listener.accept(state);
          first.resolve(state);
        },
        failure -> {
          if (first.promise().isDone()) {
            throw failure;
          }
          first.reject(failure);
        });
    return first.promise();
  }
}
