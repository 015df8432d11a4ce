package dev.samovar.messaging;

/**
 * A message was too long or too deeply nested, or the caller has too many calls in flight. If the
 * limit was met by the call, it did not run; if by the reply, it did. See {@link Messaging}.
 */
public final class LimitExceededException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public LimitExceededException(String message) {
    super(message);
  }
}
