package dev.samovar.storage;

import dev.samovar.chrome.Deferred;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * One write in the {@link WriteQueue}. Its work runs on the caller's own fibre, so that it keeps
 * the caller's fibre-locals; the queue's fibre hands it a layer to run in, and later the outcome.
 */
final class QueuedWrite {
  /** Among a write's keys, this makes every read wait for it. No item has this key. */
  static final String ANY_KEY = Backend.MARK;

  // The kinds are numbers, since an enum would add to every bundle.
  static final int ORDINARY = 0;

  /** Changes no value, so reads of its keys need not wait for it. */
  static final int CHORE = 1;

  /** Runs only once all earlier writes are in Chrome, where other contexts can see them. */
  static final int STARTS_BATCH = 2;

  /** What to fetch ahead, together with the rest of the batch. */
  final String[] keys;

  final int kind;

  private final Deferred<@Nullable Void> dequeued = new Deferred<>();

  /** Gives the caller a layer to run the work in, or null once there is an outcome. */
  private Deferred<@Nullable Transaction> turn = new Deferred<>();

  /** False while the work runs, and for good once the caller has its outcome. */
  private boolean callerWaits = true;

  private @Nullable RuntimeException failure;
  private @Nullable QueuedWrite next;

  QueuedWrite(String[] keys, int kind) {
    this.keys = keys;
    this.kind = kind;
  }

  /** On the caller's fibre: runs the work whenever the queue says so, and returns the outcome. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The work ran, and threw E or something unchecked.
  <R extends @Nullable Object, E extends Exception> R perform(Transaction.Work<R, E> work)
      throws E {
    R result = null;
    Exception thrown = null;
    // An exception waits for the batch too: it may be due to changes that Chrome then refuses.
    for (Transaction layer; callerWaits && (layer = turn.promise().await()) != null; ) {
      turn = new Deferred<>();
      callerWaits = false;
      thrown = null;
      try {
        result = layer.run(work);
      } catch (Exception e) {
        thrown = e;
      }
      // The queue went on without work that timed out, and will never run it again.
      callerWaits = !layer.fate.hasTimedOut();
    }
    thrown = failure != null ? failure : thrown;
    if (thrown != null) {
      throw (E) thrown;
    }
    return result;
  }

  /** Whether the work may be run, perhaps not for the first time. */
  boolean isWaiting() {
    return callerWaits;
  }

  /** Has the caller run the work, and waits until that has ended or timed out. */
  void runIn(Transaction layer) {
    turn.resolve(layer);
    layer.fate.awaitDecision();
  }

  /** Lets the caller go on, with the work's own outcome unless a failure is given. */
  void release(@Nullable RuntimeException failure) {
    if (callerWaits) {
      callerWaits = false;
      this.failure = failure;
      turn.resolve(null);
    }
  }

  /** Lets the reads that waited for this write go on, and returns the write behind it. */
  @Nullable QueuedWrite dequeue() {
    QueuedWrite behind = next;
    next = null;
    dequeued.resolve(null);
    return behind;
  }

  void awaitDequeued() {
    dequeued.promise().await();
  }

  @Nullable QueuedWrite next() {
    return next;
  }

  void append(QueuedWrite write) {
    next = write;
  }
}
