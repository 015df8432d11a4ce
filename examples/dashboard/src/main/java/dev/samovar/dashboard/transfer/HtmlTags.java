package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import java.util.HashMap;
import java.util.Map;

/**
 * Steps through the tags of an HTML text. A tree would not help: bookmark files close few of their
 * tags, and each parser mends that differently.
 */
final class HtmlTags {
  private final String html;
  private final Map<String, String> attributes = new HashMap<>();
  private int at;
  private int line = 1;
  private int nextBreak;
  private String name = "";
  private String before = "";

  HtmlTags(String html) {
    this.html = html;
    nextBreak = html.indexOf('\n');
  }

  /** Moves to the next tag, and says whether there is one. */
  boolean next() {
    int start = html.indexOf('<', at);
    while (start >= 0 && !opensTag(start + 1)) {
      start = html.indexOf('<', start + 1);
    }
    int end = start < 0 ? html.length() : start;
    before = html.substring(at, end);
    while (nextBreak >= 0 && nextBreak < Math.min(end, html.length() - 1)) {
      line++;
      nextBreak = html.indexOf('\n', nextBreak + 1);
    }
    attributes.clear();
    name = "";
    at = end;
    if (html.startsWith("<!--", at)) {
      int close = html.indexOf("-->", at);
      at = close < 0 ? html.length() : close + 3;
    } else if (start >= 0) {
      at++;
      name = Texts.fold(word(">"));
      readAttributes();
    }
    return start >= 0;
  }

  /** In lower case, such as {@code a} or {@code /a}. A comment has none. */
  String name() {
    return name;
  }

  int line() {
    return line;
  }

  /** The text between the previous tag and this one, or the end. */
  String textBefore() {
    return Entities.unescape(before);
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** An attribute's value, or the empty string. */
  String get(String attribute) {
    return Entities.unescape(attributes.getOrDefault(attribute, ""));
  }

  private boolean opensTag(int index) {
    char c = index < html.length() ? html.charAt(index) : ' ';
    return c == '/' || c == '!' || c == '?' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private void readAttributes() {
    while (peek() != '>') {
      String attribute = Texts.fold(word("=>"));
      String value = "";
      if (peek() == '=') {
        at++;
        value = value();
      }
      attributes.put(attribute, value);
    }
    at = Math.min(at + 1, html.length());
  }

  private String value() {
    char quote = peek();
    if (quote != '"' && quote != '\'') {
      return word(">");
    }
    int close = html.indexOf(quote, at + 1);
    String value = html.substring(at + 1, close < 0 ? html.length() : close);
    at = close < 0 ? html.length() : close + 1;
    return value;
  }

  /** Passes white space and gives the next character. The end of the text closes a tag. */
  private char peek() {
    while (at < html.length() && html.charAt(at) <= ' ') {
      at++;
    }
    return at < html.length() ? html.charAt(at) : '>';
  }

  private String word(String stops) {
    int start = at;
    while (at < html.length() && html.charAt(at) > ' ' && stops.indexOf(html.charAt(at)) < 0) {
      at++;
    }
    return html.substring(start, at);
  }
}
