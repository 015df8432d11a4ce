package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import org.jspecify.annotations.Nullable;

/**
 * The worker holding an area's lock for a content script. A script's update is stored only if what
 * it read is unchanged, so beside a busy writer it would lose every time. After a loss it therefore
 * has the worker keep the others out while it reads again.
 */
final class Reservation {
  /** A script may be frozen or hostile, so the others wait no longer than this. */
  private static final int HOLD_MILLIS = 5000;

  private final Area area;
  private final int ticket;
  private final Deferred<@Nullable Void> granted = new Deferred<>();
  private final Deferred<Transaction.Work<Boolean, RuntimeException>> work = new Deferred<>();
  private final Promise<Boolean> outcome;

  /**
   * Queues for the lock once the earlier reservation is over. One at a time, they take turns with
   * the worker's own writes, however many a script asks for.
   */
  Reservation(Area area, int ticket, @Nullable Reservation earlier) {
    this.area = area;
    this.ticket = ticket;
    Promise<Boolean> before = earlier == null ? Promise.resolved(true) : earlier.outcome;
    outcome =
        Async.start(
            () -> {
              Promises.join(before);
              return area.queue.submit(
                  new QueuedWrite(new String[0], QueuedWrite.STARTS_BATCH), this::hold);
            });
    // If there is no lock to be had, the script goes on without, and its write reports why.
    Promises.onSettled(outcome, (stored, failure) -> granted.resolve(null));
  }

  /** Settles when the lock has been let go, with whether the script's write was stored. */
  Promise<Boolean> outcome() {
    return outcome;
  }

  /** Waits until the lock is held. */
  void awaitGrant() {
    granted.promise().await();
  }

  /** Whether it is the one with this ticket, and is still waiting to be used. */
  boolean isOpen(String areaName, int ticket) {
    return ticket == this.ticket
        && areaName.equals(area.name)
        && !work.promise().isDone()
        && !outcome.isDone();
  }

  /** Runs the script's write in the reserved turn, and returns its result once it is stored. */
  boolean use(Transaction.Work<Boolean, RuntimeException> write) {
    work.resolve(write);
    return outcome.await();
  }

  /** Lets the lock go, unless the reservation has been used. */
  void cancel() {
    work.resolve(transaction -> false);
  }

  private boolean hold(Transaction transaction) {
    granted.resolve(null);
    Subscription expiry = Fibres.later(HOLD_MILLIS, this::cancel);
    Transaction.Work<Boolean, RuntimeException> write = work.promise().await();
    expiry.close();
    return write.run(transaction);
  }
}
