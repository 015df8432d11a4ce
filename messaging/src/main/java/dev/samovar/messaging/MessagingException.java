package dev.samovar.messaging;

/** A call failed for a reason other than an exception that its method declares. */
public abstract class MessagingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MessagingException(String message) {
    super(message);
  }
}
