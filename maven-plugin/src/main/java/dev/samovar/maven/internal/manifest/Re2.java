package dev.samovar.maven.internal.manifest;

import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A regular expression for RE2, Chrome's engine for rules and policies. RE2/J parses it, and this
 * class makes up for the few points in which that port differs from the original.
 */
final class Re2 {
  private static final String CLASS = "\\[\\^?]?(?:\\[:\\^?\\w+:]|\\\\.|[^\\]\\\\])*+]";

  /** One token: quoted text, a class, an escape, a group's start, a repetition or a character. */
  static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\\\\Q.*?(?:\\\\E|\\z)|"
              + CLASS
              + "|\\\\(?:[xpP]\\{[^}]*}|x..|[pP].|[0-7]{1,3}|.)"
              + "|\\((?:\\?(?:P?<\\w+>|[a-zA-Z-]*[:)]))?"
              + "|(?:[*+?]|\\{\\d{1,8}(?:,\\d{0,8})?})\\??|.");

  private static final Pattern BEYOND_LATIN_1 =
      Pattern.compile("\\\\(?:x\\{0*[1-9a-fA-F]\\p{XDigit}{2,}}|[4-7][0-7]{2})");
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.?)");
  private static final int MOST_INSTRUCTIONS = 112;

  private final List<String> tokens;

  Re2(String expression) {
    tokens = TOKEN.matcher(expression).results().map(MatchResult::group).toList();
  }

  /** Returns why RE2 refuses it, with the fix. */
  Optional<String> fault() {
    String expression = tokens.stream().map(Re2::forPort).collect(Collectors.joining());
    // RE2/J lacks this limit, and would run out of memory on such an expression.
    if (Re2Size.of(tokens, false).repeats() > Re2Size.MOST_REPEATS) {
      return Optional.of("Chrome's RE2 repeats a part at most 1,000 times. Lower the counts.");
    }
    try {
      com.google.re2j.Pattern.compile(expression);
      return Optional.empty();
    } catch (PatternSyntaxException e) {
      return Optional.of(
          "Chrome reads this with RE2, which finds "
              + e.getDescription()
              + " at \""
              + e.getPattern()
              + "\". "
              + (e.getPattern().matches("(?s)(\\(\\?[<=!]|\\\\[1-9]).*")
                  ? "It has no look-around or back-references; write it without them."
                  : "Correct it, or put a backslash before a character that is meant as text."));
    }
  }

  /** Rules match URLs byte by byte, so they cannot name a character above 255. */
  Optional<String> latin1Fault() {
    return tokens.stream()
        .filter(token -> !token.startsWith("\\Q"))
        .flatMap(token -> BEYOND_LATIN_1.matcher(token.replace("\\\\", "")).results())
        .map(found -> "A URL never holds " + found.group() + ". Match its percent-encoding.")
        .findFirst();
  }

  /** Estimates whether it exceeds the 2 KB that Chrome gives the expression of a rule. */
  boolean isTooLargeForRule(boolean captures) {
    return Re2Size.of(tokens, captures).instructions() > MOST_INSTRUCTIONS;
  }

  /** Returns why RE2 refuses a replacement text for it, with the fix. */
  Optional<String> substitutionFault(String substitution) {
    long groups = tokens.stream().filter(Re2Size::opensCapture).count();
    return ESCAPE
        .matcher(substitution)
        .results()
        .filter(
            escape ->
                !escape.group(1).equals("\\")
                    && !(escape.group(1).matches("\\d")
                        && Integer.parseInt(escape.group(1)) <= groups))
        .map(
            escape ->
                escape.group()
                    + " is no group of the \"regexFilter\". Write \\0 to \\"
                    + Math.min(groups, 9)
                    + ", or two backslashes for one.")
        .findFirst();
  }

  /**
   * RE2/J does not know the escape for any byte, cannot repeat a plain brace, and refuses two
   * groups with one name.
   */
  private static String forPort(String token) {
    return switch (token) {
      case "\\C" -> ".";
      case "{" -> "\\{";
      default -> Re2Size.opensCapture(token) ? "(" : token;
    };
  }
}
