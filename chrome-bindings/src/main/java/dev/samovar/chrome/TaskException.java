package dev.samovar.chrome;

/**
 * Carries a checked exception, as its cause, out of {@link Promise#await()}. Use {@link
 * Promise#await(Class)} to get the checked exception itself.
 */
public final class TaskException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TaskException(Throwable cause) {
    super(cause.getMessage(), cause);
  }
}
