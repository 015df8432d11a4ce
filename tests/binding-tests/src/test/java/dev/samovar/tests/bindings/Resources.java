package dev.samovar.tests.bindings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the files beside the tests. */
final class Resources {
  private Resources() {}

  static String text(String name) {
    try {
      return Files.readString(Path.of("src/test/resources", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a list of names, in which each stands for all under it and {@code *} for any word. */
  static Predicate<String> names(String file) {
    return Pattern.compile(
            text(file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.replace(".", "\\.").replace("*", "\\w*"))
                .collect(Collectors.joining("|", "(", ")(\\..*)?")))
        .asMatchPredicate();
  }
}
