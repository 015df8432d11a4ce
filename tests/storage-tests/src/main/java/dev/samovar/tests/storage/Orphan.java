package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ContextInvalidatedException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.storage.Store;
import java.util.ArrayList;
import java.util.List;

/** Work for a content script that is cut off, by a reload or by the back/forward cache. */
final class Orphan {
  private static final List<Subscription> FOLLOWERS = new ArrayList<>();

  private Orphan() {}

  /** Follows the count, and returns once that is as given. The follower stays. */
  static int followUntil(int last) {
    Deferred<Integer> reached = new Deferred<>();
    FOLLOWERS.add(
        COUNT.follow(
            count -> {
              if (count == last) {
                reached.resolve(count);
              }
            }));
    return reached.promise().await();
  }

  /** Asserts that every kind of call fails in one way, and leaves one more of each uncaught. */
  static int typedFailures() {
    List<Async.Action> calls =
        List.of(
            COUNT::get,
            () -> COUNT.set(1),
            () -> COUNT.update(n -> n + 1),
            () -> COUNT.watch(change -> {}),
            () -> COUNT.follow(count -> {}),
            () -> COUNT.cached().get(),
            COUNT::bytesInUse,
            ID::get,
            SYNCED::get,
            NOTES::entries,
            NOTES::clear,
            () -> Store.local().usage(),
            () -> Store.local().snapshot());
    for (Async.Action call : calls) {
      Async.run(call);
      fails(ContextInvalidatedException.class, call);
    }
    FOLLOWERS.forEach(Subscription::close);
    return calls.size();
  }
}
