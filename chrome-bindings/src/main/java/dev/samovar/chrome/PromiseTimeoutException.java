package dev.samovar.chrome;

/** A promise did not settle within the time given to {@link Promise#timeout}. */
public final class PromiseTimeoutException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PromiseTimeoutException(int millis) {
    super("No result within " + millis + " ms");
  }
}
