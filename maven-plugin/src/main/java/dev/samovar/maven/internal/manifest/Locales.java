package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code _locales}, and checks the locales against each other and against their uses. */
public final class Locales {
  private static final String FOLDER = "_locales";
  private static final String DEFAULT = "/default_locale";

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
        .map(catalog -> List.copyOf(catalog.messages().values()))
        .orElse(List.of());
  }

  void validate(JsonFile manifest) {
    Optional<Catalog> defaults = readDefault(manifest);
    List<Catalog> translations =
        locales().stream()
            .filter(locale -> !locale.equals(manifest.strings(DEFAULT).get(DEFAULT)))
            .flatMap(locale -> readTranslation(locale).stream())
            .toList();
    defaults.ifPresent(
        known -> {
          translations.forEach(translation -> compare(translation, known));
          new ManifestTexts(new Report(manifest, problems), known, translations).validate();
          files.all().forEach((path, bytes) -> checkStyleSheet(path, bytes, known));
        });
  }

  private Optional<Catalog> readDefault(JsonFile manifest) {
    String locale = manifest.strings(DEFAULT).get(DEFAULT);
    List<String> locales = locales();
    if (locale == null) {
      if (files.all().keySet().stream().noneMatch(path -> path.startsWith(FOLDER + "/"))) {
        return Optional.of(new Catalog(files.place(FOLDER), Map.of()));
      }
      problems.error(
          manifest.place(""),
          "The extension has _locales, so the manifest needs \"default_locale\". "
              + (locales.isEmpty()
                  ? "Put the messages in " + path("en") + ", and set it to \"en\"."
                  : "Set it to one of " + String.join(", ", locales) + "."));
      return Optional.empty();
    }
    String subject = "\"default_locale\" is \"" + locale + "\", but ";
    if (!LocaleNames.isKnown(locale)) {
      problems.error(
          manifest.place(DEFAULT),
          subject
              + "Chrome knows no such locale. "
              + LocaleNames.advice(locale)
              + " Its folder needs the same name.");
      return Optional.empty();
    }
    if (!locales.contains(locale)) {
      problems.error(
          manifest.place(DEFAULT),
          subject
              + "there is no "
              + path(locale)
              + ". "
              + Spelling.suggest(locale, locales, "Add that file, or correct the key."));
      return Optional.empty();
    }
    return read(locale);
  }

  private Optional<Catalog> readTranslation(String locale) {
    if (LocaleNames.isKnown(locale)) {
      return read(locale);
    }
    // Chrome never reads a misspelt locale's file, yet it insists that the file is there.
    if (LocaleNames.respell(locale).isPresent()) {
      files.require(path(locale), files.place(FOLDER + "/" + locale));
    }
    // The Web Store lists Hebrew under its former code, so that folder has a use.
    if (!locale.equals("iw")) {
      problems.warning(
          files.place(FOLDER + "/" + locale),
          "Chrome would ignore the locale \"" + locale + "\". " + LocaleNames.advice(locale));
    }
    // A newer Chrome may know the locale, so a readable file is still written as plain JSON.
    files.json(path(locale), new Problems());
    return Optional.empty();
  }

  private Optional<Catalog> read(String locale) {
    return files
        .require(path(locale), files.place(FOLDER + "/" + locale))
        .flatMap(files::json)
        .map(file -> new Catalog(file.place(""), new MessagesFile(file, problems).read()));
  }

  private void compare(Catalog translations, Catalog defaults) {
    for (Message translation : translations.messages().values()) {
      Optional<Message> original = defaults.find(translation.key());
      if (original.isEmpty()) {
        problems.warning(translation.place(), defaults.unknown(translation.key()));
      } else if (translation.arguments().size() > original.get().arguments().size()) {
        problems.warning(
            translation.place(),
            "\""
                + translation.key()
                + "\" uses $"
                + translation.arguments().size()
                + ", which the default locale's message does not have, so it would stay empty. Use the same placeholders.");
      }
    }
  }

  private void checkStyleSheet(String path, byte[] bytes, Catalog defaults) {
    if (path.endsWith(".css")) {
      new StyleSheet(files.place(path), new String(bytes, StandardCharsets.UTF_8))
          .warnOfUnknownMessages(defaults, problems);
    }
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
