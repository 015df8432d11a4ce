package dev.samovar.messaging;

/**
 * The handler threw something that its method does not declare. The extension's own pages and
 * worker find its class and message in this one's message; other callers learn nothing. The
 * receiver's console has the whole exception.
 */
public final class RemoteFailureException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public RemoteFailureException(String message) {
    super(message);
  }
}
