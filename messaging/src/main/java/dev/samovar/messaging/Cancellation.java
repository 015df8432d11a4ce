package dev.samovar.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.messaging.internal.Incoming;
import dev.samovar.messaging.internal.Registry;

/**
 * Asks work to stop. A caller passes one to a service method that has such a parameter, and {@link
 * #cancel} ends the call at once with a {@link CallCancelledException}.
 *
 * <p>The handler gets one of its own, which is cancelled when the caller cancels or goes away, and
 * when the deadline passes. Nothing interrupts a handler: it stops only where it looks.
 */
public final class Cancellation {
  private final Registry<Async.Action> actions = new Registry<>();
  private boolean cancelled;

  /** Creates one that is not cancelled. It may be passed to any number of calls. */
  public Cancellation() {}

  /**
   * Returns the cancellation of the call that this fibre is handling, for methods that have no such
   * parameter. Outside a call it returns one that nothing cancels.
   */
  public static Cancellation current() {
    Incoming call = Incoming.current();
    return call == null ? new Cancellation() : call.cancellation();
  }

  /** Cancels. Doing so again has no effect. */
  public void cancel() {
    if (!cancelled) {
      cancelled = true;
      for (Async.Action action : actions) {
        Fibres.start(action);
      }
    }
  }

  /** Returns whether it has been cancelled. */
  public boolean isCancelled() {
    return cancelled;
  }

  /**
   * Ends the work if it has been cancelled.
   *
   * @throws CallCancelledException if so
   */
  public void throwIfCancelled() {
    if (cancelled) {
      throw new CallCancelledException("The call was cancelled.");
    }
  }

  /** Runs the action on a fibre when this is cancelled, or at once if it has been. */
  public Subscription onCancel(Async.Action action) {
    if (cancelled) {
      Fibres.start(action);
      return () -> {};
    }
    return actions.add(action);
  }
}
