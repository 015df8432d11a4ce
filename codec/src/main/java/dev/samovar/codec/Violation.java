package dev.samovar.codec;

/**
 * One thing wrong with a value.
 *
 * @param path where, in JSON names: {@code tags[2]}, {@code owner.name}, {@code prices["tea"]}, or
 *     empty for the value itself
 * @param message what: {@code at most 40 characters, got 57}. Samovar's own messages never quote a
 *     string from the value, which may be a secret.
 */
public record Violation(String path, String message) {
  /** Returns {@code path: message}, or only the message if the path is empty. */
  @Override
  public String toString() {
    return path.isEmpty() ? message : path + ": " + message;
  }
}
