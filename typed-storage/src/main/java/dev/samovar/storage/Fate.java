package dev.samovar.storage;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.internal.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Whether one {@link Transaction}'s changes were kept or undone. Timers and debounced values that
 * were set in the transaction hold on to this, and write only if it was stored.
 */
final class Fate extends Scope {
  private final @Nullable Fate outer;
  private final Deferred<@Nullable Void> decided = new Deferred<>();
  private boolean undone;
  private boolean timedOut;

  Fate(@Nullable Fate outer) {
    this.outer = outer;
  }

  private static IllegalStateException orphanedWrite() {
    return new IllegalStateException(
        "This write was started in an update or transaction that has failed or ended, so it is not"
            + " stored. Await it there, or start it afterwards.");
  }

  static IllegalStateException timeout() {
    return new IllegalStateException(
        "An update or transaction waited 10 s for something else, or held up other writers for 30"
            + " s, and was undone. Do slow work, and wait for timers and other contexts, outside it.");
  }

  void keep() {
    decided.resolve(null);
  }

  void undo(boolean forTimeout) {
    undone = true;
    timedOut = forTimeout;
    decided.resolve(null);
  }

  boolean hasTimedOut() {
    return timedOut;
  }

  /** Returns the exception for a write that comes too late to be part of the transaction. */
  IllegalStateException refusal() {
    return timedOut ? timeout() : outer == null ? orphanedWrite() : outer.refusal();
  }

  boolean isDecided() {
    return decided.promise().isDone();
  }

  void awaitDecision() {
    decided.promise().await();
  }

  /** Whether this transaction, or one around it, has been undone so far. */
  boolean isUndone() {
    return undone || (outer != null && outer.isUndone());
  }

  /**
   * Waits until the changes are either in Chrome or undone, and returns whether they are stored.
   */
  boolean awaitStored() {
    awaitDecision();
    return !undone && (outer == null || outer.awaitStored());
  }

  @Override
  protected Scope forTimer() {
    return this;
  }
}
