package dev.samovar.schemas.write;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts on one line what JavaPoet spreads over several, and a person would not. */
final class Layout {
  private static final int WIDTH = 100;
  private static final Pattern COMMENT = Pattern.compile("(?m)^( *)/\\*\\*\n *\\* (.*)\n *\\*/$");
  private static final Pattern ANNOTATION =
      Pattern.compile("(?ms)^( *)@ChromeApi\\(\n(.*?)\n *\\)$");
  private static final Pattern EMPTY_BODY = Pattern.compile("\\) \\{\n *}");

  private Layout() {}

  static String tidy(String source) {
    String text = COMMENT.matcher(source).replaceAll(Layout::comment);
    text = ANNOTATION.matcher(text).replaceAll(Layout::annotation);
    return EMPTY_BODY.matcher(text).replaceAll(") {}");
  }

  private static String comment(MatchResult match) {
    return ifFits(match.group(1) + "/** " + match.group(2) + " */", match.group());
  }

  private static String annotation(MatchResult match) {
    String start = match.group(1) + "@ChromeApi(";
    return ifFits(
        start + match.group(2).strip().replaceAll("\n *", " ") + ")",
        start + "\n" + match.group(2) + ")");
  }

  private static String ifFits(String line, String otherwise) {
    return Matcher.quoteReplacement(line.length() <= WIDTH ? line : otherwise);
  }
}
