package dev.samovar.testkit.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.codec.JsonValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Chrome makes of a value on its way into storage, and how many bytes it counts for it. */
final class ChromeValues {
  /** Chrome sorts keys by their UTF-8 bytes. */
  static final Comparator<String> KEY_ORDER =
      (one, other) -> Arrays.compareUnsigned(one.getBytes(UTF_8), other.getBytes(UTF_8));

  private static final int MAX_DEPTH = 100;
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private ChromeValues() {}

  /**
   * Sorts keys, cuts the items' own at a NUL, mends lone surrogates, and drops infinities and
   * whatever is nested too deeply.
   */
  static JsonValue convert(JsonValue items) {
    return Objects.requireNonNull(convert(items, 0));
  }

  private static @Nullable JsonValue convert(JsonValue value, int depth) {
    if (depth > MAX_DEPTH) {
      return null;
    }
    if (value.isObject()) {
      Map<String, JsonValue> fields = new TreeMap<>(KEY_ORDER);
      for (String key : value.keys()) {
        JsonValue field = convert(value.get(key), depth + 1);
        if (field != null) {
          fields.put(wellFormed(depth == 0 ? key.split("\0", -1)[0] : key), field);
        }
      }
      JsonValue.Builder object = JsonValue.object();
      fields.forEach(object::put);
      return object.build();
    }
    if (value.isArray()) {
      return JsonValue.array(
          value.asList().stream()
              .map(each -> Objects.requireNonNullElse(convert(each, depth + 1), JsonValue.NULL))
              .toList());
    }
    if (value.isString()) {
      return JsonValue.of(wellFormed(value.asString()));
    }
    if (value.isNumber()) {
      return JsonValue.of(value.asDouble());
    }
    return value.isNull() || value.isBoolean() ? value : null;
  }

  static String wellFormed(String text) {
    // The encoder is many times faster than the pattern, and nearly all text is well formed.
    return new String(text.getBytes(UTF_8), UTF_8).equals(text)
        ? text
        : LONE_SURROGATE.matcher(text).replaceAll("\ufffd");
  }

  /** Returns the UTF-8 bytes of the key and of Chromium's own JSON for the item. */
  static int sizeOf(String key, JsonValue item) {
    return key.getBytes(UTF_8).length + sizeOf(item);
  }

  private static int sizeOf(JsonValue value) {
    // Each container has its brackets and a comma between any two members.
    int punctuation = 1 + Math.max(1, value.size());
    if (value.isObject()) {
      return punctuation
          + value.keys().stream()
              .mapToInt(key -> sizeOf(JsonValue.of(key)) + 1 + sizeOf(value.get(key)))
              .sum();
    }
    if (value.isArray()) {
      return punctuation + value.asList().stream().mapToInt(ChromeValues::sizeOf).sum();
    }
    String text = value.toString();
    if (value.isNumber()) {
      return sizeOfNumber(value.asDouble(), text);
    }
    String escape = "123456";
    return text.replace("<", escape)
        .replace("\u2028", escape)
        .replace("\u2029", escape)
        .getBytes(UTF_8)
        .length;
  }

  /** Past 32 bits a whole number is a double, with ".0", and from 10^12 on it has an exponent. */
  private static int sizeOfNumber(double number, String text) {
    if (Math.abs(number) < 1e12) {
      return text.length() + (number % 1 == 0 && number != (int) number ? 2 : 0);
    }
    BigDecimal decimal = new BigDecimal(text).stripTrailingZeros();
    int digits = decimal.precision();
    String exponent = "e+" + (digits - decimal.scale() - 1);
    return (number < 0 ? 1 : 0) + digits + (digits > 1 ? 1 : 0) + exponent.length();
  }
}
