package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Deferred;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps what a listener hears until the scenario asks for it.
 *
 * @param <T> what it hears
 */
final class Inbox<T> {
  private final List<T> unread = new ArrayList<>();
  private Deferred<Boolean> arrival = new Deferred<>();

  void add(T item) {
    unread.add(item);
    arrival.resolve(true);
  }

  T next() {
    return next(item -> true);
  }

  /** Waits for an item that matches, and drops those before it. */
  T next(Predicate<T> wanted) {
    while (true) {
      while (unread.isEmpty()) {
        arrival = new Deferred<>();
        arrival.promise().timeout(Trial.PATIENCE).await();
      }
      T item = unread.remove(0);
      if (wanted.test(item)) {
        return item;
      }
    }
  }

  List<T> unread() {
    return unread;
  }
}
