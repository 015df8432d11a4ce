package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** {@code @Email} and {@code @Url} as patterns, so that browser, JVM and schema cannot disagree. */
final class TextPatterns {
  private static final String LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?";

  /** What an {@code <input type="email">} accepts, which includes the empty string. */
  static final String EMAIL = "^(?:[\\w.!#$%&'*+/=?^`{|}~-]+@" + LABEL + "(?:\\." + LABEL + ")*)?$";

  private static final Set<String> WITH_HOST = Set.of("http", "https", "ws", "wss", "ftp");
  private static final String NOT_SPACE = "[^\\s\\x00-\\x1f\\x7f";
  private static final String AUTHORITY =
      "//(?:[^/?#\\\\]*@)?(?:\\[[\\dA-Fa-f:.]+\\]|[^/?#\\\\@:\\[\\]<>^|]+)(?::\\d{0,5})?(?:[/?#]|$)";

  private TextPatterns() {}

  static String url(List<String> schemes) throws Refusal {
    if (schemes.isEmpty()) {
      throw new Refusal("@Url allows no scheme. List at least one, such as \"https\".");
    }
    List<String> withHost = new ArrayList<>();
    List<String> forms = new ArrayList<>();
    for (String scheme : schemes) {
      if (!scheme.matches("[A-Za-z][A-Za-z0-9+.-]*")) {
        throw new Refusal(
            "\"%s\" is not a URL scheme. Write only the name, as in \"https\".", scheme);
      }
      if (WITH_HOST.contains(scheme.toLowerCase(Locale.ROOT))) {
        withHost.add(anyCase(scheme));
      } else {
        forms.add(anyCase(scheme) + ":.");
      }
    }
    if (!withHost.isEmpty()) {
      forms.add("(?:" + String.join("|", withHost) + "):" + AUTHORITY);
    }
    return "^(?=" + NOT_SPACE + "]*$)(?:" + String.join("|", forms) + ")";
  }

  private static String anyCase(String scheme) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < scheme.length(); i++) {
      char c = Character.toLowerCase(scheme.charAt(i));
      pattern.append('[').append(c);
      pattern
          .append(Character.isLetter(c) ? String.valueOf(Character.toUpperCase(c)) : "")
          .append(']');
    }
    return pattern.toString();
  }
}
