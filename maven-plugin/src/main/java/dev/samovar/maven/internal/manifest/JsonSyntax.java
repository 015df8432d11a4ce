package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;

/** Adds the fix to Jackson's account of a syntax error, and drops what only its own users need. */
final class JsonSyntax {
  private static final List<Map.Entry<String, String>> FIXES =
      List.of(
          Map.entry("Duplicate", "Keep one of the two, since the other would be lost."),
          Map.entry(
              "code (39|821[67]|822[0-2])\\b|token '[\\u2018-\\u201e]",
              "Use straight double quotes."),
          Map.entry(
              "code (160|8203|8239|12288|65279)\\b",
              "Replace this invisible character with a plain space."),
          Map.entry(
              "expecting comma", "Add the comma before it, or escape a quote inside text as \\\"."),
          Map.entry("code 96\\b", "Remove the lines of backticks that Markdown puts around code."),
          Map.entry("Non-standard token", "Write a number in digits."),
          Map.entry("character escape", "Write a backslash as \\\\, and paths with /."),
          Map.entry(
              "Illegal unquoted character",
              "Close the text with a quote, or write a line break as \\n."),
          Map.entry("end-of-input", "Close every quote, bracket and comment."),
          Map.entry(
              "Trailing token|close marker", "Check that the brackets pair up around one value."),
          Map.entry(
              "double-quote to start|Unrecognized token", "Put names and text in double quotes."));

  private JsonSyntax() {}

  static String explain(JacksonException e) {
    String cause =
        e.getOriginalMessage()
            .replaceAll(
                "(?s) \\((start marker|for \\w+ starting) at .*|:? enable `.*|:? not allowed as per .*| \\(bound as .*",
                "");
    String fix =
        FIXES.stream()
            .filter(entry -> cause.matches("(?s).*(" + entry.getKey() + ").*"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Correct the JSON there.");
    return cause + ". " + fix;
  }
}
