package dev.samovar.benchmarks;

final class NewProject {
  static String figures() throws java.io.IOException {
    throw new UnsupportedOperationException();
  }
}
