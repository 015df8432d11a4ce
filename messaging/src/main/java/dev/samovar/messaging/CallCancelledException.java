package dev.samovar.messaging;

import dev.samovar.chrome.internal.Expected;

/**
 * The call was ended by its {@link Cancellation}, and may or may not have taken effect. Since that
 * was asked for, the console does not report this exception when nobody catches it.
 */
public final class CallCancelledException extends MessagingException implements Expected {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public CallCancelledException(String message) {
    super(message);
  }
}
