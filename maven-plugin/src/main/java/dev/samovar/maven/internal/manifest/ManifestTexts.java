package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the manifest's name, description and other texts as they read in each locale. */
final class ManifestTexts {
  private static final String[] TRANSLATED = {
    "/name",
    "/short_name",
    "/description",
    "/action/default_title",
    "/browser_action/default_title",
    "/page_action/default_title",
    "/omnibox/keyword",
    "/commands/*/description",
    "/file_browser_handlers/*/default_title",
    "/input_components/*/name",
    "/input_components/*/description",
    "/chrome_settings_overrides/homepage",
    "/chrome_settings_overrides/startup_pages/*",
    "/chrome_settings_overrides/search_provider/*",
    "/chrome_settings_overrides/search_provider/alternate_urls/*"
  };
  private static final Pattern NEVER_EMPTY =
      Pattern.compile(
          "/name|/short_name|/omnibox/keyword|/commands/(?!_execute_(browser_|page_)?action/).*");
  private static final Map<String, Integer> STORE_LIMITS = Map.of("/name", 75, "/description", 132);

  private final Report manifest;
  private final Catalog defaults;
  private final List<Catalog> translations;

  ManifestTexts(Report manifest, Catalog defaults, List<Catalog> translations) {
    this.manifest = manifest;
    this.defaults = defaults;
    this.translations = translations;
  }

  void validate() {
    Map<String, String> translated = manifest.json().strings(TRANSLATED);
    translated.forEach(this::check);
    manifest
        .json()
        .allStrings()
        .forEach(
            (pointer, text) -> {
              if (!translated.containsKey(pointer) && !keys(text).isEmpty()) {
                manifest.warning(
                    pointer, "Chrome fills in no messages in this key. Write the text itself.");
              }
            });
  }

  private void check(String pointer, String text) {
    List<String> keys = keys(text);
    // Without locales Chrome looks for no messages, and shows the reference as it is.
    boolean hasLocales = manifest.has("/default_locale");
    for (String key : keys) {
      if (!hasLocales || !defaults.defines(key)) {
        manifest.fault(hasLocales, pointer, defaults.unknown(key));
      }
    }
    checkIn(defaults, pointer, text);
    for (Catalog translation : keys.isEmpty() ? List.<Catalog>of() : translations) {
      checkIn(translation, pointer, text);
      if (STORE_LIMITS.containsKey(pointer)) {
        keys.forEach(key -> requireForStore(translation, key, pointer));
      }
    }
  }

  private void checkIn(Catalog locale, String pointer, String text) {
    String shown =
        Catalog.REFERENCE
            .matcher(text)
            .replaceAll(
                reference ->
                    Matcher.quoteReplacement(
                        find(locale, reference.group(1))
                            .map(ManifestTexts::textOf)
                            .orElse(reference.group())));
    String place =
        keys(text).stream()
            .flatMap(key -> find(locale, key).stream())
            .map(Message::place)
            .findFirst()
            .orElse(manifest.json().place(pointer));
    String subject = "The manifest's \"" + pointer.substring(1).replace('/', '.') + "\"";
    int length = shown.codePointCount(0, shown.length());
    int limit = STORE_LIMITS.getOrDefault(pointer, Integer.MAX_VALUE);
    if (length == 0 && !text.isEmpty() && NEVER_EMPTY.matcher(pointer).matches()) {
      manifest
          .problems()
          .error(
              place,
              subject
                  + " is empty in this locale, so Chrome would not load the extension for its users. Give the message a text.");
    } else if (length > limit) {
      manifest
          .problems()
          .warning(
              place,
              subject
                  + " has "
                  + length
                  + " characters, which the Web Store refuses. Shorten it to "
                  + limit
                  + ".");
    }
  }

  /** Chrome falls back on the default locale's name and description, but the store does not. */
  private void requireForStore(Catalog translation, String key, String pointer) {
    if (defaults.find(key).isPresent() && translation.find(key).isEmpty()) {
      manifest
          .problems()
          .warning(
              translation.place(),
              "The Web Store refuses a locale that lacks the extension's "
                  + pointer.substring(1)
                  + ". Add the message \""
                  + key
                  + "\".");
    }
  }

  private Optional<Message> find(Catalog locale, String key) {
    return locale.find(key).or(() -> defaults.find(key));
  }

  private static String textOf(Message message) {
    return message.parts().stream()
        .map(part -> part.argument() < 0 ? part.text() : "$" + (part.argument() + 1))
        .collect(Collectors.joining());
  }

  private static List<String> keys(String text) {
    return Catalog.REFERENCE.matcher(text).results().map(found -> found.group(1)).toList();
  }
}
