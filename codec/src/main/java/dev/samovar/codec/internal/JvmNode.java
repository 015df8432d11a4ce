package dev.samovar.codec.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JavaScript's values as plain Java objects. No bundle contains this. */
final class JvmNode {
  interface Value extends Node {
    @Override
    default @Nullable Node field(String name) {
      return get(this, name);
    }

    @Override
    default void field(String name, @Nullable Node value) {
      fields(this).put(name, value);
    }
  }

  record Bool(boolean value) implements Value {}

  record Num(double value) implements Value {}

  record Text(String value) implements Value {}

  record Elements(List<@Nullable Node> values) implements Value {}

  record Fields(Map<String, @Nullable Node> values) implements Value {}

  private record Missing() implements Value {}

  private static final long MAX_ARRAY_INDEX = 0xFFFF_FFFEL;

  private JvmNode() {}

  static Node of(boolean value) {
    return new Bool(value);
  }

  static Node of(double value) {
    return new Num(value);
  }

  static Node of(String value) {
    return new Text(value);
  }

  static Node newArray() {
    return new Elements(new ArrayList<>());
  }

  static Node newObject() {
    return new Fields(new LinkedHashMap<>());
  }

  static boolean isMissing(@Nullable Node node) {
    return node instanceof Missing;
  }

  static boolean isWithin(@Nullable Node node, double magnitude) {
    return node instanceof Num number && Math.abs(number.value) <= magnitude;
  }

  static boolean isWellFormed(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (Character.getType(text.codePointAt(i)) == Character.SURROGATE) {
        return false;
      }
    }
    return true;
  }

  static boolean booleanValue(@Nullable Node node) {
    return ((Bool) requireNonNull(node)).value;
  }

  static double numberValue(@Nullable Node node) {
    return ((Num) requireNonNull(node)).value;
  }

  static String stringValue(@Nullable Node node) {
    return ((Text) requireNonNull(node)).value;
  }

  static List<@Nullable Node> elements(@Nullable Node node) {
    return ((Elements) requireNonNull(node)).values;
  }

  static Map<String, @Nullable Node> fields(@Nullable Node node) {
    return ((Fields) requireNonNull(node)).values;
  }

  static int length(@Nullable Node node) {
    return node instanceof Text text ? text.value.length() : elements(node).size();
  }

  static @Nullable Node get(@Nullable Node object, String key) {
    return fields(object).getOrDefault(key, new Missing());
  }

  static Node copy(@Nullable Node object) {
    return new Fields(new LinkedHashMap<>(fields(object)));
  }

  /** JavaScript lists the keys that look like array indexes first, in numeric order. */
  static Node keys(@Nullable Node object) {
    List<String> names = new ArrayList<>(fields(object).keySet());
    names.sort(Comparator.comparingLong(JvmNode::rank));
    Node keys = newArray();
    names.forEach(name -> elements(keys).add(of(name)));
    return keys;
  }

  private static long rank(String key) {
    boolean canonical = key.length() == 1 || (key.length() > 1 && key.charAt(0) != '0');
    if (!canonical || key.length() > 10 || !key.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return MAX_ARRAY_INDEX + 1;
    }
    return Math.min(Long.parseLong(key), MAX_ARRAY_INDEX + 1);
  }

  /** JavaScript's {@code ===} for scalars; containers are left to the caller. */
  static boolean same(@Nullable Node a, @Nullable Node b) {
    if (a instanceof Num x && b instanceof Num y) {
      return x.value == y.value;
    }
    return !(a instanceof Elements || a instanceof Fields) && Objects.equals(a, b);
  }

  static double round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
