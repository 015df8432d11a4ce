package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.internal.Backend;

/**
 * Keeps writes to {@code sync} inside Chrome's 120 a minute and 1,800 an hour. Each limit has a
 * bucket whose burst plus refill stays just below it, so no wait is longer than three seconds.
 *
 * <p>Chrome counts the whole extension, so the buckets live in {@code session} storage, where they
 * outlast the worker and, like Chrome's own count, end with the browser. The lock of {@code sync}
 * guards them.
 */
final class SyncArea extends Area {
  private static final String LEDGER = "$samovar/sync-writes";
  private static final int MINUTE_BURST = 58;
  private static final int MINUTE_REFILL_MILLIS = 1000;
  private static final int HOUR_BURST = 590;
  private static final int HOUR_REFILL_MILLIS = 3000;
  private static final int RETRY_MILLIS = 3000;
  private static final int RETRIES_IN_A_MINUTE = 21;

  SyncArea(Backend backend) {
    super(backend, "sync");
  }

  @Override
  boolean call(Items items, boolean remove) {
    for (int attempt = 0; ; attempt++) {
      try {
        return awaitAllowance() && super.call(items, remove);
      } catch (ChromeException e) {
        // Other code may have used up this minute's writes.
        if (attempt == RETRIES_IN_A_MINUTE || !e.reason().contains("PER_MINUTE")) {
          throw e;
        }
      }
      Async.sleep(RETRY_MILLIS);
    }
  }

  /** Takes one write from both buckets, waiting for it. Returns false if the lock is lost. */
  private boolean awaitAllowance() {
    JsonValue ledger = backend.get("session", Items.of(LEDGER).keyArray()).await().get(LEDGER);
    if (!writer.hasTurn()) {
      return false;
    }
    double now = Async.now();
    double minute = debt(ledger.get(0), now, MINUTE_BURST, MINUTE_REFILL_MILLIS);
    double hour = debt(ledger.get(1), now, HOUR_BURST, HOUR_REFILL_MILLIS);
    Items next = new Items();
    next.put(LEDGER, JsonValue.array(JsonValue.of(now + minute), JsonValue.of(now + hour)));
    // A full session area must not stop the write; retrying then covers for the lost count.
    Promises.join(backend.set("session", next.toJson()));
    double wait =
        Math.max(
            minute - MINUTE_BURST * MINUTE_REFILL_MILLIS, hour - HOUR_BURST * HOUR_REFILL_MILLIS);
    if (wait > 0) {
      Async.sleep((int) wait);
    }
    return true;
  }

  /** Returns how long a bucket will take to fill after one more write. */
  private static double debt(JsonValue fullAt, double now, int burst, int refillMillis) {
    double owed = fullAt.isNumber() ? Math.max(0, fullAt.asDouble() - now) : 0;
    // The cap matters only when the clock has been set back.
    return Math.min(owed, burst * refillMillis) + refillMillis;
  }
}
