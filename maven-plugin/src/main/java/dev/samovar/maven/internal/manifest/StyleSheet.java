package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what Chrome would get wrong in a style sheet of the extension. */
final class StyleSheet {
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'";

  /** Strings are tokens too, so that what looks like a comment or a URL inside one is passed by. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)(?<comment>/\\*.*?(?:\\*/|\\z))|(?:\\burl\\(|@import(?=\\s*[\"']))\\s*(?<url>"
              + STRING
              + "|[^\\s)]*)|"
              + STRING);

  private static final Pattern NOT_RELATIVE = Pattern.compile("(?s)(//|#|__MSG_).*|");

  private final String place;
  private final String text;

  StyleSheet(String place, String text) {
    this.place = place;
    this.text = text;
  }

  /** A content script's styles become part of the visited page, and take its address as base. */
  void warnOfRelativeUrls(Problems problems) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String url =
          token.group("url") == null ? "" : token.group("url").replaceAll("^[\"']|[\"']$", "");
      if (Urls.scheme(url).isEmpty() && !NOT_RELATIVE.matcher(url).matches()) {
        problems.warning(
            at(token.start()),
            "In a content script's style sheet, \""
                + url
                + "\" is fetched from the visited site. Write \"chrome-extension://__MSG_@@extension_id__/\" and the file's path, and list the file in \"web_accessible_resources\".");
      }
    }
  }

  /**
   * Chrome fills in messages as plain text, and stops at the first unknown one. In a comment, that
   * does harm only if other messages follow.
   */
  void warnOfUnknownMessages(Catalog defaults, Problems problems) {
    List<MatchResult> references = Catalog.REFERENCE.matcher(text).results().toList();
    int lastInUse =
        references.stream()
            .mapToInt(MatchResult::start)
            .filter(start -> !isInComment(start))
            .max()
            .orElse(-1);
    for (MatchResult reference : references) {
      String key = reference.group(1);
      if (reference.start() <= lastInUse
          && !defaults.defines(key)
          && !key.equalsIgnoreCase(Catalog.EXTENSION_ID)) {
        problems.warning(
            at(reference.start()),
            defaults.unknown(key) + " Chrome fills in no message from here on.");
      }
    }
  }

  private boolean isInComment(int offset) {
    for (Matcher token = TOKEN.matcher(text); token.find() && token.start() < offset; ) {
      if (offset < token.end()) {
        return token.group("comment") != null;
      }
    }
    return false;
  }

  private String at(int offset) {
    return place + ":" + Unicode.lineAt(text, offset);
  }
}
