package dev.samovar.messaging;

/**
 * The receiver does not serve that service or has no such method, so the call did not run. This is
 * what a script from another version of the extension gets.
 */
public final class UnknownMethodException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public UnknownMethodException(String message) {
    super(message);
  }
}
