package dev.samovar.maven.internal.trim.patch;

import java.util.Comparator;
import org.teavm.interop.NoSideEffects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** JDK methods that the browser does natively, with the same results. */
final class Patches {
  private Patches() {}

  @Replaces({"Integer.toString", "String.valueOf"})
  static String decimal(int value) {
    return "" + value;
  }

  @Replaces("Integer.toString")
  static String inRadix(int value, int radix) {
    return digits(value, radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix);
  }

  @Replaces("Integer.toHexString")
  static String hex(int value) {
    return unsignedHex(value);
  }

  @Replaces({"Long.toString", "String.valueOf"})
  static String decimal(long value) {
    return digits(value);
  }

  @Replaces("String.valueOf")
  static String letter(char value) {
    return fromCharCode(value);
  }

  @Replaces({"Double.toString", "String.valueOf"})
  static String decimal(double value) {
    double size = Math.abs(value);
    if (size == 0) {
      return 1 / value < 0 ? "-0.0" : "0.0";
    }
    return size >= 1e-3 && size < 1e7 ? plain(value) : scientific(value);
  }

  @Replaces("Double.parseDouble")
  static double parseDouble(String text) {
    String number = text.trim();
    if (!isDecimal(number)) {
      throw new NumberFormatException("For input string: \"" + number + "\"");
    }
    return parseFloat(number);
  }

  @Replaces("String.concat")
  static String concat(String first, String second) {
    // Asking for the length fails on null, as concat must.
    return second.isEmpty() ? first : first + second;
  }

  @Replaces("StringBuilder.append")
  static StringBuilder append(StringBuilder text, int value) {
    return text.append(decimal(value));
  }

  @Replaces("StringBuilder.append")
  static StringBuilder append(StringBuilder text, long value) {
    return text.append(decimal(value));
  }

  @Replaces("StringBuilder.append")
  static StringBuilder append(StringBuilder text, double value) {
    return text.append(decimal(value));
  }

  /** Stands for {@code String.split} with a constant separator that has no special character. */
  static String[] splitAt(String text, String separator) {
    JSObject parts = split(text, separator);
    int count = count(parts);
    while (count > 0 && !text.isEmpty() && part(parts, count - 1).isEmpty()) {
      count--;
    }
    String[] result = new String[count];
    for (int i = 0; i < count; i++) {
      result[i] = part(parts, i);
    }
    return result;
  }

  /** Stands for a read of {@code Throwable.suppressed}, which stays null until it is needed. */
  static Throwable[] orNone(Throwable[] suppressed) {
    return suppressed == null ? new Throwable[0] : suppressed;
  }

  /** Stands for a read of {@code String.CASE_INSENSITIVE_ORDER}. */
  static Comparator<String> caseInsensitiveOrder() {
    return Lazy.CASE_INSENSITIVE_ORDER;
  }

  /** Stands for a read of {@code Character.characterCache}. */
  static Character[] characterCache() {
    return Lazy.CHARACTERS;
  }

  private static final class Lazy {
    @SuppressWarnings("UnnecessaryLambda") // It is one object in the JDK too.
    static final Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;

    static final Character[] CHARACTERS = new Character[128];
  }

  @NoSideEffects
  @JSBody(
      params = {"value", "radix"},
      script = "return value.toString(radix);")
  private static native String digits(int value, int radix);

  @NoSideEffects
  @JSBody(params = "value", script = "return '' + value;")
  private static native String digits(long value);

  @NoSideEffects
  @JSBody(params = "value", script = "return (value >>> 0).toString(16);")
  private static native String unsignedHex(int value);

  @NoSideEffects
  @JSBody(params = "code", script = "return String.fromCharCode(code);")
  private static native String fromCharCode(int code);

  @JSBody(params = "value", script = "return value % 1 ? '' + value : value + '.0';")
  private static native String plain(double value);

  @JSBody(
      params = "value",
      script = "return value.toExponential().replace(/^(-?\\d)e/, '$1.0e').replace(/e\\+?/, 'E');")
  private static native String scientific(double value);

  @JSBody(
      params = {"text", "separator"},
      script = "return text.split(separator);")
  private static native JSObject split(String text, String separator);

  @JSBody(
      params = "text",
      script =
          "return /^[+-]?(NaN|Infinity|(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?[dDfF]?)$/.test(text);")
  private static native boolean isDecimal(String text);

  @JSBody(params = "text", script = "return parseFloat(text);")
  private static native double parseFloat(String text);

  @JSBody(params = "parts", script = "return parts.length;")
  private static native int count(JSObject parts);

  @JSBody(
      params = {"parts", "index"},
      script = "return parts[index];")
  private static native String part(JSObject parts, int index);
}
