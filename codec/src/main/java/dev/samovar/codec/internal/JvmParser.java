package dev.samovar.codec.internal;

import java.text.ParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Accepts on the JVM exactly what {@code JSON.parse} accepts, at any depth of nesting. */
final class JvmParser {
  static final String ESCAPES = "\"\\/bfnrt";
  static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*)(?:\\.[0-9]+)?(?:[eE][+-]?[0-9]+)?");

  private final String text;
  private final Deque<Node> open = new ArrayDeque<>();
  private int position;

  private JvmParser(String text) {
    this.text = text;
  }

  /** Returns the value in an array of one, or the error's text. */
  static Node parse(String text) {
    try {
      return new JvmParser(text.startsWith("\uFEFF") ? text.substring(1) : text).document();
    } catch (ParseException e) {
      return JvmNode.of(e.getMessage() + " at position " + e.getErrorOffset());
    }
  }

  private Node document() throws ParseException {
    Node root = JvmNode.newArray();
    Nodes.add(root, value());
    while (!open.isEmpty()) {
      member(open.element());
    }
    skipSpace();
    if (position < text.length()) {
      throw expected("the end");
    }
    return root;
  }

  private void member(Node container) throws ParseException {
    boolean array = Nodes.isArray(container);
    boolean first = array ? Nodes.length(container) == 0 : JvmNode.fields(container).isEmpty();
    if (take(array ? "]" : "}")) {
      open.pop();
      return;
    }
    if (!first) {
      require(",");
    }
    if (array) {
      Nodes.add(container, value());
    } else {
      require("\"");
      String key = string();
      require(":");
      Nodes.put(container, key, value());
    }
  }

  /** Reads a scalar, or opens a container for {@link #member} to fill. */
  private @Nullable Node value() throws ParseException {
    if (take("\"")) {
      return JvmNode.of(string());
    } else if (take("[")) {
      open.push(JvmNode.newArray());
      return open.element();
    } else if (take("{")) {
      open.push(JvmNode.newObject());
      return open.element();
    } else if (take("true")) {
      return JvmNode.of(true);
    } else if (take("false")) {
      return JvmNode.of(false);
    } else if (take("null")) {
      return null;
    }
    Matcher number = NUMBER.matcher(text).region(position, text.length());
    if (!number.lookingAt()) {
      throw expected("a value");
    }
    position = number.end();
    return JvmNode.of(Double.parseDouble(number.group()));
  }

  private String string() throws ParseException {
    StringBuilder out = new StringBuilder();
    while (position < text.length() && text.charAt(position) >= ' ') {
      char c = text.charAt(position++);
      if (c == '"') {
        return out.toString();
      }
      out.append(c == '\\' ? escape() : c);
    }
    throw expected("a closing quote");
  }

  private char escape() throws ParseException {
    int simple = position < text.length() ? ESCAPES.indexOf(text.charAt(position)) : -1;
    if (simple >= 0) {
      position++;
      return ESCAPED.charAt(simple);
    }
    int end = position + 5;
    if (end > text.length()
        || text.charAt(position) != 'u'
        || !text.substring(position + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
      throw expected("an escape");
    }
    position = end;
    return (char) HexFormat.fromHexDigits(text, end - 4, end);
  }

  private void require(String token) throws ParseException {
    if (!take(token)) {
      throw expected("'" + token + "'");
    }
  }

  private boolean take(String token) {
    skipSpace();
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (position < text.length() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
      position++;
    }
  }

  private ParseException expected(String what) {
    return new ParseException("expected " + what, position);
  }
}
