package dev.samovar.maven.internal.manifest;

import java.util.Map;
import java.util.Set;

/**
 * Checks {@code chrome_settings_overrides}. Only Chrome on Windows and macOS reads it, and loads
 * the extension if any one of the settings is usable.
 */
final class SettingsOverrides {
  private static final String KEY = "/chrome_settings_overrides";
  private static final String SEARCH = KEY + "/search_provider";

  private SettingsOverrides() {}

  /** Takes the pointers of the values that the schema has found faulty. */
  static void validate(Report manifest, Set<String> faulty) {
    long pages = countUsable(manifest, KEY + "/homepage", KEY + "/startup_pages/*");
    boolean hasSearchUrl = countUsable(manifest, SEARCH + "/search_url") > 0;
    boolean hasIcon = countUsable(manifest, SEARCH + "/favicon_url") > 0;
    boolean hasSearch =
        hasSearchUrl
            && (hasIcon || manifest.has(SEARCH + "/prepopulated_id"))
            && faulty.stream().noneMatch(pointer -> pointer.startsWith(SEARCH));
    if (manifest.has(KEY) && pages == 0 && !hasSearch) {
      manifest.fault(
          OperatingSystem.ofThisMachine() != OperatingSystem.LINUX,
          KEY,
          "No setting here is usable, so Chrome on Windows and macOS would not load the extension. Give a correct \"homepage\", \"search_provider\" or \"startup_pages\".");
    }
  }

  /** Counts the web addresses at these pointers, and warns of the other strings. */
  private static long countUsable(Report manifest, String... pointers) {
    long count = 0;
    for (Map.Entry<String, String> url : manifest.json().strings(pointers).entrySet()) {
      if (url.getValue().contains("__MSG_") || Urls.isWebAddress(url.getValue())) {
        count++;
      } else {
        manifest.warning(url.getKey(), WebAddresses.notAnAddress(url.getValue()));
      }
    }
    return count;
  }
}
