package dev.samovar.maven.internal.manifest;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets a long table of names be written as plain text. */
final class Words {
  private Words() {}

  static Set<String> of(String text) {
    return Stream.of(text.strip().split("\\s+")).collect(Collectors.toUnmodifiableSet());
  }
}
