package dev.samovar.tests.storage;

import dev.samovar.chrome.Deferred;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import java.util.List;

/** Updates that a test can keep open, in local, session or sync storage by number. */
final class Holder {
  private static final Deferred<String> HOLDING = new Deferred<>();
  private static final Deferred<String> LET_GO = new Deferred<>();

  private Holder() {}

  static int hold(int area) {
    return counter(area)
        .update(
            n -> {
              HOLDING.resolve("holding");
              LET_GO.promise().await();
              return n + 1;
            });
  }

  static String awaitHolding() {
    return HOLDING.promise().await();
  }

  static String letGo() {
    LET_GO.resolve("go");
    return "go";
  }

  static int addTen(int area) {
    return counter(area).update(n -> n + 10);
  }

  /** Updates in a loop until somebody else makes the count negative. */
  static int keepUpdating() {
    int count = 0;
    while (count >= 0) {
      count = Shared.COUNT.update(n -> n + 1);
    }
    return count;
  }

  private static StoredValue<Integer> counter(int area) {
    return List.of(Store.local(), Store.session(), Store.sync())
        .get(area)
        .value("held", Codecs.INT, 0);
  }
}
