package dev.samovar.messaging;

/**
 * The receiver went away before it replied: the worker was stopped, or the tab closed or moved on.
 * The outcome is unknown. The call ran once or not at all, unless it is {@link Idempotent}. The
 * next call reconnects.
 */
public final class ConnectionLostException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public ConnectionLostException(String message) {
    super(message);
  }
}
