package dev.samovar.schemas.model;

/** The generator's input is wrong. The message is for the user, so there is no stack trace. */
public final class SchemaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public SchemaException(String message) {
    super(message, null, false, false);
  }
}
