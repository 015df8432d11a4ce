package dev.samovar.messaging;

/** Nothing is serving where the call was sent, so it did not run. */
public final class NoReceiverException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public NoReceiverException(String message) {
    super(message);
  }
}
