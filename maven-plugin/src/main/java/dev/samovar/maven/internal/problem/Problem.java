package dev.samovar.maven.internal.problem;

/**
 * An error or warning.
 *
 * @param place a file, with its line and column where known, such as {@code manifest.json:3:5}
 * @param message the cause and the fix
 */
public record Problem(boolean isError, String place, String message) {
  @Override
  public String toString() {
    return place + ": " + message;
  }
}
