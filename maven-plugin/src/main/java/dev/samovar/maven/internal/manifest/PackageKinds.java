package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Set;

/** A key can make the package a theme or a shared module, of which Chrome reads only a few keys. */
final class PackageKinds {
  private static final Set<String> COMMON_KEYS =
      Words.of(
          """
          manifest_version name short_name description version version_name author default_locale
          key update_url icons event_rules import export
          """);
  private static final Set<String> THEME_KEYS = Words.of("theme minimum_chrome_version");

  private PackageKinds() {}

  /** Returns the part of the manifest that Chrome reads, and warns of the rest. */
  static JsonFile partInUse(Report manifest) {
    boolean isTheme = manifest.has("/theme");
    if (!isTheme && !manifest.has("/export")) {
      return manifest.json();
    }
    List<String> ignored =
        manifest.json().root().propertyNames().stream()
            .filter(key -> !COMMON_KEYS.contains(key) && !(isTheme && THEME_KEYS.contains(key)))
            .toList();
    String kind =
        isTheme ? "\"theme\" makes this a theme" : "\"export\" makes this a shared module";
    for (String key : ignored) {
      manifest.warning(
          JsonFile.child("", key),
          kind + ", so Chrome ignores \"" + key + "\". Remove one of the two keys.");
    }
    return manifest.json().without(ignored);
  }
}
