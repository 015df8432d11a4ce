package dev.samovar.messaging;

/** The method or topic is not open to this caller, so nothing ran. See {@link From}. */
public final class CallRefusedException extends MessagingException {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public CallRefusedException(String message) {
    super(message);
  }
}
