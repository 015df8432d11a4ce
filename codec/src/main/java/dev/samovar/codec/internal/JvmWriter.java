package dev.samovar.codec.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON on the JVM, character for character as {@code JSON.stringify} does. */
final class JvmWriter {
  private final StringBuilder out = new StringBuilder();
  private final int indent;

  private JvmWriter(int indent) {
    this.indent = indent;
  }

  static String write(@Nullable Node node, int indent) {
    JvmWriter writer = new JvmWriter(indent);
    writer.value(node, 0);
    return writer.out.toString();
  }

  static String text(@Nullable Node scalar) {
    if (scalar instanceof JvmNode.Num number) {
      return number(number.value());
    }
    return scalar instanceof JvmNode.Bool bool ? String.valueOf(bool.value()) : "null";
  }

  private void value(@Nullable Node node, int depth) {
    if (node instanceof JvmNode.Text text) {
      string(text.value());
    } else if (Nodes.isArray(node) || Nodes.isObject(node)) {
      container(node, depth);
    } else {
      out.append(Nodes.isFinite(node) || Nodes.isBoolean(node) ? text(node) : "null");
    }
  }

  private void container(@Nullable Node node, int depth) {
    boolean array = Nodes.isArray(node);
    List<@Nullable Node> members = JvmNode.elements(array ? node : Nodes.keys(node));
    out.append(array ? '[' : '{');
    for (int i = 0; i < members.size(); i++) {
      out.append(i == 0 ? "" : ",");
      newLine(depth + 1);
      value(members.get(i), depth + 1);
      if (!array) {
        out.append(indent == 0 ? ":" : ": ");
        value(Nodes.get(node, Nodes.stringValue(members.get(i))), depth + 1);
      }
    }
    if (!members.isEmpty()) {
      newLine(depth);
    }
    out.append(array ? ']' : '}');
  }

  private void newLine(int depth) {
    if (indent > 0) {
      out.append('\n').append(" ".repeat(indent * depth));
    }
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int escape = JvmParser.ESCAPED.indexOf(c);
      if (escape >= 0 && c != '/') {
        out.append('\\').append(JvmParser.ESCAPES.charAt(escape));
      } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }

  /** The fewest digits that identify the number, which Double.toString gives only from Java 19. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value % 1 == 0 && Math.abs(value) < 0x1p53) {
      return Long.toString((long) value);
    }
    BigDecimal shortest = shortest(value).stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -6 && exponent < 21) {
      return shortest.toPlainString();
    }
    return shortest.movePointLeft(exponent).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      // At a power of two the gap above is the wider one, so the far neighbour may fit alone.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded;
        }
      }
    }
  }
}
