package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The messages of one locale.
 *
 * @param place the file that they come from
 * @param messages by key in lower case, as Chrome compares them
 */
record Catalog(String place, Map<String, Message> messages) {
  static final Pattern REFERENCE = Pattern.compile("__MSG_((?:(?!__)[\\w@])++)__");

  /** Chrome defines this message for style sheets and scripts, but not for the manifest. */
  static final String EXTENSION_ID = "@@extension_id";

  static final Set<String> PREDEFINED =
      Words.of("@@ui_locale @@bidi_dir @@bidi_reversed_dir @@bidi_start_edge @@bidi_end_edge");

  Optional<Message> find(String key) {
    return Optional.ofNullable(messages.get(key.toLowerCase(Locale.ROOT)));
  }

  boolean defines(String key) {
    return find(key).isPresent() || PREDEFINED.contains(key.toLowerCase(Locale.ROOT));
  }

  /** Returns the message for a key that this, the default locale, lacks. */
  String unknown(String key) {
    List<String> keys = messages.values().stream().map(Message::key).toList();
    return "The default locale has no message \""
        + key
        + "\". "
        + Spelling.suggest(key, keys, "Add it to that locale's messages.json.");
  }
}
