package dev.samovar.messaging;

/**
 * No reply came within the method's {@link Deadline}. The call may or may not have taken effect.
 */
public final class CallTimeoutException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public CallTimeoutException(String message) {
    super(message);
  }
}
