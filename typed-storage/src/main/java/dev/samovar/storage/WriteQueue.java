package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.internal.Fibres;
import org.jspecify.annotations.Nullable;

/**
 * One context's writes to one area. It waits for the context's turn, runs all that is queued as a
 * batch, and stores the batch in one call.
 *
 * <p>A turn lasts while each batch is followed at once by another, for as long as the {@link
 * Writer} allows, so a loop of updates locks and reads once. It never waits on a timer for more
 * writes, since Chrome may put off a hidden page's timers for a minute.
 */
final class WriteQueue {
  /** Enough microtasks for a caller's promise chain to come back with its next write. */
  private static final int LINGER_MICROTASKS = 8;

  /** A batch that has run this long ends early if another context is waiting. */
  private static final int LONG_BATCH_MILLIS = 1000;

  private final Area area;
  private @Nullable QueuedWrite first;
  private @Nullable QueuedWrite last;
  private int size;

  /** Made when a read first needs it. */
  private @Nullable PendingKeys pending;

  /** Exists while the queue is being drained. */
  private @Nullable Watchdog watchdog;

  /** The most writes for the next batch. Halving it finds the write that Chrome refuses. */
  private int limit;

  WriteQueue(Area area) {
    this.area = area;
  }

  /** Runs the work in the write's turn, and returns once its changes are stored. */
  <R extends @Nullable Object, E extends Exception> R submit(
      QueuedWrite write, Transaction.Work<R, E> work) throws E {
    if (last == null) {
      first = write;
    } else {
      last.append(write);
    }
    last = write;
    size++;
    if (pending != null && !pending.add(write)) {
      pending = null;
    }
    if (watchdog == null) {
      Fibres.start(this::drain);
    }
    return write.perform(work);
  }

  /** Waits for the writes that are now queued to these keys. */
  void awaitWritesTo(String[] keys) {
    if (first != null) {
      pending = pending == null ? new PendingKeys(first, size) : pending;
      QueuedWrite newest = pending.newest(keys);
      if (newest != null) {
        newest.awaitDequeued();
      }
    }
  }

  /** Like {@link #awaitWritesTo}, for a listing, which goes through all keys in any case. */
  void awaitWritesUnder(String prefix) {
    QueuedWrite newest = null;
    for (QueuedWrite write = first; write != null; write = write.next()) {
      for (String key : write.keys) {
        if (write.kind != QueuedWrite.CHORE
            && (key.startsWith(prefix) || key.equals(QueuedWrite.ANY_KEY))) {
          newest = write;
        }
      }
    }
    if (newest != null) {
      newest.awaitDequeued();
    }
  }

  /** Whether the write that is running holds up another, here or in another context. */
  boolean isHoldingOthersUp() {
    return size > 1 || area.writer.isTurnWanted();
  }

  /** Tells the watchdog that the running work has read or staged something, and is not stuck. */
  void noteProgress() {
    if (watchdog != null) {
      watchdog.noteProgress();
    }
  }

  private void drain() {
    Watchdog guard = new Watchdog(area);
    watchdog = guard;
    limit = Integer.MAX_VALUE;
    while (size > 0) {
      try {
        area.writer.beginTurn();
        Baseline baseline = new Baseline(area);
        boolean more = true;
        while (more) {
          more = commit(baseline, guard) && awaitNextWrite() && area.writer.mayKeepTurn();
        }
      } catch (RuntimeException noTurn) {
        settle(size, noTurn);
      }
      area.writer.endTurn();
    }
    guard.stop();
    watchdog = null;
  }

  private boolean awaitNextWrite() {
    int microtasks = 0;
    do {
      Area.letOthersRun();
    } while (size == 0 && ++microtasks < LINGER_MICROTASKS);
    return size > 0;
  }

  /**
   * Runs and stores the next batch. Writes that are neither stored nor failed stay in the queue.
   *
   * @return whether the baseline can still be trusted
   */
  @SuppressWarnings("NullAway") // The queue is not empty.
  private boolean commit(Baseline baseline, Watchdog guard) {
    int count = 0;
    QueuedWrite write = first;
    do {
      baseline.want(write.keys);
      write = write.next();
    } while (++count < limit && write != null && write.kind != QueuedWrite.STARTS_BATCH);

    Batch batch = new Batch(area, baseline);
    try {
      baseline.fetchWanted();
      count = run(batch, count, guard);
      if (count == 0 || !batch.store()) {
        return false;
      }
      settle(count, null);
      limit = count < limit ? Integer.MAX_VALUE : 2 * count;
      return true;
    } catch (RuntimeException e) {
      // A refusal proves that nothing was stored. After any other failure we cannot tell.
      boolean refused = e instanceof StorageException refusal && refusal.isAboutAnItem();
      if (refused && count > 1) {
        limit = count / 2;
      } else {
        settle(count, area.writer.explain(first.keys, e));
      }
      return refused;
    } finally {
      batch.close();
    }
  }

  /** Runs up to {@code most} writes. Returns how many it ran, or 0 if the turn is lost. */
  @SuppressWarnings("NullAway") // The queue holds at least that many writes.
  private int run(Batch batch, int most, Watchdog guard) {
    if (!area.writer.hasTurn()) {
      return 0;
    }
    double start = Async.now();
    double now = start;
    int count = 0;
    QueuedWrite write = first;
    do {
      if (write.isWaiting()) {
        double before = now;
        Transaction layer = batch.nextLayer();
        guard.watch(layer);
        write.runIn(layer);
        now = Async.now();
        if (!area.writer.hasTurn()) {
          // Quick writes run again. The one that kept the others waiting would do so once more.
          if (now - before >= Watchdog.STALL_MILLIS / 2) {
            write.release(Fate.timeout());
          }
          return 0;
        }
      }
      write = write.next();
    } while (++count < most && (now - start < LONG_BATCH_MILLIS || !area.writer.isTurnWanted()));
    return count;
  }

  @SuppressWarnings("NullAway") // The queue holds at least count writes.
  private void settle(int count, @Nullable RuntimeException failure) {
    for (int i = 0; i < count; i++, size--) {
      first.release(failure);
      first = first.dequeue();
    }
    // A settled write may hold on to 100,000 keys.
    if (size == 0) {
      last = null;
      pending = null;
    }
  }
}
