package dev.samovar.docs.messaging;

@SuppressWarnings("serial")
final class AlreadySaved extends Exception {
  private final int id;

  AlreadySaved(int id) {
    this.id = id;
  }

  int id() {
    return id;
  }
}
