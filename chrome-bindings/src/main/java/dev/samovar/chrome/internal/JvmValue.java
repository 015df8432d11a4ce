package dev.samovar.chrome.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Stands for a JavaScript value on the JVM, so that unit tests can make a {@code Tab}. */
final class JvmValue implements JSObject {
  static final JvmValue UNDEFINED = new JvmValue("Undefined", "undefined");

  final String tag;
  final Object scalar;
  final List<@Nullable JSObject> items = new ArrayList<>();
  final Map<String, @Nullable JSObject> properties = new LinkedHashMap<>();

  JvmValue(String tag) {
    this(tag, new Object());
  }

  JvmValue(String tag, Object scalar) {
    this.tag = tag;
    this.scalar = scalar;
  }

  static JvmValue of(@Nullable JSObject js) {
    return js == null ? new JvmValue("Null", "null") : (JvmValue) js;
  }

  JvmValue keys() {
    JvmValue keys = new JvmValue("Array");
    properties.keySet().forEach(key -> keys.items.add(new JvmValue("String", key)));
    return keys;
  }

  boolean isSameAs(JvmValue other) {
    return tag.equals(other.tag) && scalar.equals(other.scalar);
  }

  String toJson() {
    return switch (tag) {
      case "String" -> quote(scalar.toString());
      case "Number" -> number((Double) scalar);
      case "Array" -> {
        StringJoiner json = new StringJoiner(",", "[", "]");
        items.forEach(item -> json.add(of(item).toJson()));
        yield json.toString();
      }
      case "Object" -> {
        StringJoiner json = new StringJoiner(",", "{", "}");
        properties.forEach((key, value) -> json.add(quote(key) + ":" + of(value).toJson()));
        yield json.toString();
      }
      default -> scalar.toString();
    };
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "null";
    }
    return value % 1 == 0 && Math.abs(value) < 1e18 ? Long.toString((long) value) : "" + value;
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\b\f\n\r\t".indexOf(c);
      if (escape >= 0) {
        json.append('\\').append("\"\\bfnrt".charAt(escape));
      } else if (c < ' ') {
        json.append(String.format("\\u%04x", (int) c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
