package dev.samovar.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.messaging.internal.Endpoint;

/**
 * Settings and events of messaging in the current context. Each context enforces its own limits on
 * what it receives; past one, the caller gets a {@link LimitExceededException}.
 */
public final class Messaging {
  /** The cap on the nesting limit. No codec reads this deep, and the stack still has room. */
  private static final int DEEPEST = 1000;

  private Messaging() {}

  /**
   * Sets the longest message to accept, in characters of JSON. The default is 8,388,608, and Chrome
   * itself carries at most 64 MiB.
   */
  public static void setMaxMessageLength(int characters) {
    Endpoint.current().setMaxLength(positive(characters));
  }

  /**
   * Sets how many levels of arrays and objects an argument, result or topic value may have. The
   * default is 64, and the codecs themselves stop at 90.
   */
  public static void setMaxNesting(int levels) {
    Endpoint.current().setMaxNesting(Math.min(positive(levels), DEEPEST));
  }

  /**
   * Sets how many handlers may be running for one caller, which is one document or worker. The
   * default is 1,024. A handler stops counting when its {@link Deadline} passes.
   */
  public static void setMaxCallsInFlight(int calls) {
    Endpoint.current().setMaxCalls(positive(calls));
  }

  /**
   * Runs the action once if the extension is reloaded, updated, disabled or removed while this
   * content script lives on in its page. That is final: remove what the script added, and stop its
   * timers. The same holds for an extension page in a frame of a web page. In other contexts the
   * action never runs, since they end with the extension.
   */
  public static Subscription onExtensionReloaded(Async.Action action) {
    return Endpoint.current().transport().onOrphaned(() -> Fibres.start(action));
  }

  private static int positive(int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("A messaging limit must be at least 1.");
    }
    return limit;
  }
}
