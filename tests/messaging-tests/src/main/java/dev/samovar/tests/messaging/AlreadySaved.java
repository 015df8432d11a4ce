package dev.samovar.tests.messaging;

/** A declared exception with data. */
final class AlreadySaved extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Note existing;

  AlreadySaved(Note existing, String message) {
    super(message);
    this.existing = existing;
  }

  Note existing() {
    return existing;
  }
}
