package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code _locales}, and checks the locales against each other and against their uses. */
public final class Locales {
  private static final String FOLDER = "_locales";
  private static final String DEFAULT = "/default_locale";
  private static final Pattern REFERENCE = Pattern.compile("__MSG_([A-Za-z0-9_]+?)__");

  private final ExtensionFiles files;
  private final Problems problems;

  /** Prepares to read the locales among these files. */
  public Locales(ExtensionFiles files, Problems problems) {
    this.files = files;
    this.problems = problems;
  }

  /**
   * Returns the default locale's messages; none if the extension has no locales, or they are
   * faulty.
   */
  public List<Message> defaultMessages() {
    return Manifest.read(files, problems)
        .flatMap(this::readDefault)
        .map(messages -> List.copyOf(messages.values()))
        .orElse(List.of());
  }

  void validate(JsonFile manifest) {
    Optional<Map<String, Message>> defaults = readDefault(manifest);
    for (String locale : locales()) {
      if (!locale.matches("[a-z]{2,3}(_[A-Za-z0-9]+)*")) {
        problems.error(
            files.place(FOLDER + "/" + locale),
            "Chrome would ignore the locale \""
                + locale
                + "\". Name the folder like \"de\" or \"pt_BR\".");
      } else if (!locale.equals(manifest.strings(DEFAULT).get(DEFAULT))) {
        read(locale).ifPresent(messages -> defaults.ifPresent(known -> compare(messages, known)));
      }
    }
    defaults.ifPresent(known -> validateReferences(manifest, known));
  }

  private Optional<Map<String, Message>> readDefault(JsonFile manifest) {
    String locale = manifest.strings(DEFAULT).get(DEFAULT);
    List<String> locales = locales();
    if (locale == null) {
      if (locales.isEmpty()) {
        return Optional.of(Map.of());
      }
      problems.error(
          manifest.place(""),
          "The extension has "
              + FOLDER
              + ", so the manifest needs \"default_locale\". Set it to one of "
              + String.join(", ", locales)
              + ".");
      return Optional.empty();
    }
    if (!locales.contains(locale)) {
      problems.error(
          manifest.place(DEFAULT),
          "\"default_locale\" is \""
              + locale
              + "\", but there is no "
              + path(locale)
              + ". "
              + Spelling.suggest(locale, locales, "Add that file, or correct the key."));
      return Optional.empty();
    }
    return read(locale);
  }

  private Optional<Map<String, Message>> read(String locale) {
    return files
        .require(path(locale), files.place(FOLDER + "/" + locale))
        .flatMap(files::json)
        .map(file -> new MessagesFile(file, problems).read());
  }

  private void compare(Map<String, Message> translations, Map<String, Message> defaults) {
    translations.forEach(
        (key, translation) -> {
          Message original = defaults.get(key);
          if (original == null) {
            problems.warning(translation.place(), unknown(translation.key(), defaults));
          } else if (translation.arguments().size() > original.arguments().size()) {
            problems.warning(
                translation.place(),
                "\""
                    + translation.key()
                    + "\" uses $"
                    + translation.arguments().size()
                    + ", which the default locale's message does not have, so it would stay empty. Use the same placeholders.");
          }
        });
  }

  private void validateReferences(JsonFile manifest, Map<String, Message> defaults) {
    manifest
        .allStrings()
        .forEach((pointer, text) -> validateReferences(text, manifest.place(pointer), defaults));
    files
        .all()
        .forEach(
            (path, bytes) -> {
              if (path.endsWith(".css")) {
                List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
                for (int i = 0; i < lines.size(); i++) {
                  validateReferences(lines.get(i), files.place(path) + ":" + (i + 1), defaults);
                }
              }
            });
  }

  private void validateReferences(String text, String place, Map<String, Message> defaults) {
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      if (!defaults.containsKey(reference.group(1).toLowerCase(Locale.ROOT))) {
        problems.error(place, unknown(reference.group(1), defaults));
      }
    }
  }

  private static String unknown(String key, Map<String, Message> defaults) {
    List<String> keys = defaults.values().stream().map(Message::key).toList();
    return "The default locale has no message \""
        + key
        + "\". "
        + Spelling.suggest(key, keys, "Add it to that locale's messages.json.");
  }

  private List<String> locales() {
    return files.all().keySet().stream()
        .map(path -> path.split("/", -1))
        .filter(parts -> parts.length > 2 && parts[0].equals(FOLDER))
        .map(parts -> parts[1])
        .distinct()
        .toList();
  }

  private static String path(String locale) {
    return FOLDER + "/" + locale + "/messages.json";
  }
}
