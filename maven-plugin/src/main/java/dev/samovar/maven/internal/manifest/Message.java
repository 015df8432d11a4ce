package dev.samovar.maven.internal.manifest;

import java.util.List;

/**
 * A message of one locale.
 *
 * @param arguments a name for each of {@code $1} to the highest one used: that of the placeholder
 *     which stands for it, or an empty one
 * @param parts the text with its placeholders filled in, cut at each argument
 */
public record Message(
    String key,
    String text,
    String description,
    List<String> arguments,
    List<Part> parts,
    String place) {
  /** Plain text, or the argument with this index from 0; the index is -1 for text. */
  public record Part(String text, int argument) {}
}
