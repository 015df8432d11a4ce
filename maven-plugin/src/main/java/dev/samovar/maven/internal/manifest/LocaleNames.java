package dev.samovar.maven.internal.manifest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;

/**
 * The names that Chrome takes for a locale. They are a part of CLDR's, and the JDK's own list both
 * differs from them and changes with its version.
 */
final class LocaleNames {
  private static final Set<String> ALL = read();

  private LocaleNames() {}

  static boolean isKnown(String name) {
    return ALL.contains(name);
  }

  /** Returns the name that differs from this one only in case or by a hyphen. */
  static Optional<String> respell(String name) {
    return ALL.stream().filter(name.replace('-', '_')::equalsIgnoreCase).findFirst();
  }

  /** Returns how to correct a name that is not known. */
  static String advice(String name) {
    return respell(name)
        .map(known -> "Name it \"" + known + "\".")
        .orElse("Name it like \"de\" or \"pt_BR\".");
  }

  private static Set<String> read() {
    try (InputStream in = LocaleNames.class.getResourceAsStream("locales.txt")) {
      return Words.of(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
