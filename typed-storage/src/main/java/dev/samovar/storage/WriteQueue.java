package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.storage.internal.Backend;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One context's writes to one area. It takes the area's lock, runs all that is waiting as a batch,
 * and stores the batch in one call.
 *
 * <p>It keeps the lock, and with it what it has read, for as long as each batch is followed by
 * another in the same turn, up to {@link #LEASE_MILLIS}. It never holds an idle lock on a timer,
 * since Chrome may put off a hidden page's timers for a minute.
 */
final class WriteQueue {
  /** Among a write's keys, this makes every read wait for it. No item has this key. */
  static final String ANY_KEY = Backend.MARK;

  private static final int LEASE_MILLIS = 50;
  private static final int STALL_SECONDS = 10;

  /** Enough microtasks for a caller's promise chain to come back with its next write. */
  private static final int LINGER_HOPS = 8;

  /** One caller's place in the queue. */
  private static final class Write {
    final String[] keys;
    final Deferred<@Nullable Void> settled = new Deferred<>();
    @Nullable Write next;

    /** The layer to run the work in, perhaps not for the first time; null once it is settled. */
    private Deferred<@Nullable Transaction> turn = new Deferred<>();

    private @Nullable RuntimeException failure;
    private boolean gone;

    private Write(String[] keys) {
      this.keys = keys;
    }
  }

  /** Grows with each item read or staged, which tells long work from stuck work. */
  int progress;

  private final Area area;

  /** The oldest write that is not settled. */
  private @Nullable Write first;

  private @Nullable Write last;
  private int size;
  private boolean draining;
  private @Nullable Transaction running;
  private @Nullable Subscription watchdog;

  WriteQueue(Area area) {
    this.area = area;
  }

  /**
   * Runs the work under the lock and returns once its changes are stored. The work runs on the
   * caller's own fibre, so it keeps the caller's fibre-locals.
   *
   * @param keys what to fetch ahead, together with the rest of the batch
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The work ran, and threw E or something unchecked.
  <R extends @Nullable Object, E extends Exception> R submit(
      String[] keys, Transaction.Work<R, E> work) throws E {
    Write write = new Write(keys);
    if (size++ == 0) {
      first = write;
    } else {
      last.next = write;
    }
    last = write;
    if (!draining) {
      draining = true;
      Fibres.start(this::drain);
    }
    R result = null;
    Exception thrown = null;
    // Even an exception waits for the outcome: it may rest on changes that are then refused.
    while (!write.gone) {
      Transaction layer = write.turn.promise().await();
      if (layer == null) {
        break;
      }
      write.turn = new Deferred<>();
      write.gone = true;
      thrown = null;
      try {
        result = layer.run(work);
      } catch (Exception e) {
        thrown = e;
      }
      write.gone = running != layer;
    }
    thrown = write.failure != null && !write.gone ? write.failure : thrown;
    if (thrown != null) {
      throw (E) thrown;
    }
    return result;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Waits until the writes that are now queued for such keys are settled. */
  void awaitWrites(Predicate<String> isWanted) {
    Write latest = null;
    for (Write write = first; write != null; write = write.next) {
      for (String key : write.keys) {
        if (isWanted.test(key) || key.equals(ANY_KEY)) {
          latest = write;
        }
      }
    }
    if (latest != null) {
      latest.settled.promise().await();
    }
  }

  @SuppressWarnings("NullAway") // Watching sets the watchdog.
  private void drain() {
    watch(progress, 0);
    while (size > 0) {
      Subscription lock = null;
      try {
        lock = area.writer.begin();
        double end = lock == null ? 0 : Async.now() + LEASE_MILLIS;
        Transaction stored = new Transaction(area, null);
        do {
          commit(stored, size);
          int hops = 0;
          do {
            Area.hop();
          } while (size == 0 && ++hops < LINGER_HOPS);
          // The second test ends the lease if the clock has been set back.
        } while (size > 0 && Async.now() < end && Async.now() >= end - LEASE_MILLIS);
      } catch (RuntimeException e) {
        settle(size, e);
      }
      if (lock != null) {
        lock.close();
      }
    }
    watchdog.close();
    draining = false;
  }

  /** Runs and stores the first {@code count} writes. */
  @SuppressWarnings("NullAway") // The queue holds at least count writes.
  private void commit(Transaction stored, int count) {
    try {
      Items unknown = null;
      Write write = first;
      for (int i = 0; i < count; i++, write = write.next) {
        unknown = stored.addUnknown(unknown, write.keys);
      }
      stored.fetch(unknown);

      Transaction batch = new Transaction(area, stored);
      write = first;
      for (int i = 0; i < count; i++, write = write.next) {
        if (!write.gone) {
          running = new Transaction(area, batch);
          progress++;
          write.turn.resolve(running);
          running.done.promise().await();
        }
      }
      running = null;

      // A content script that lost a race leaves its writes in the queue, to run on fresh items.
      boolean done = area.writer.store(batch);
      if (area.cache != null) {
        area.cache.forget(batch.items.keys());
      }
      if (done) {
        stored.items.putAll(batch.items);
        settle(count, null);
      }
    } catch (RuntimeException e) {
      // Only a refusal proves that nothing was stored. Halving finds whose fault it was.
      if (count > 1 && e instanceof StorageException refusal && refusal.particular) {
        commit(stored, count / 2);
        commit(stored, count - count / 2);
      } else {
        settle(count, area.writer.explain(first.keys, e));
      }
    }
  }

  /**
   * Gives up on work that neither ends nor uses storage: it may be waiting for our own lock. It
   * counts ticks, so that a computer's sleep is not taken for a stall.
   */
  private void watch(int seen, int idleSeconds) {
    watchdog =
        Fibres.later(
            1000,
            () -> {
              int idle = progress == seen ? idleSeconds + 1 : 0;
              if (idle == STALL_SECONDS && running != null) {
                running.abandon();
                running = null;
              }
              watch(progress, idle);
            });
  }

  @SuppressWarnings("NullAway") // The queue holds at least count writes.
  private void settle(int count, @Nullable RuntimeException failure) {
    for (int i = 0; i < count; i++, size--) {
      first.failure = failure;
      first.turn.resolve(null);
      first.settled.resolve(null);
      first = first.next;
    }
  }
}
