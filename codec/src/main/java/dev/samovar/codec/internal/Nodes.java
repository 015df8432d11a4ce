package dev.samovar.codec.internal;

import static dev.samovar.codec.internal.Js.isBrowser;

import dev.samovar.codec.ValidationException;
import org.jspecify.annotations.Nullable;

/**
 * Operations on bare JSON values, the same in the browser and on the JVM. Those that read one kind
 * of value assume that the caller has checked the kind.
 */
public final class Nodes {
  private Nodes() {}

  /** Whether this stands for an absent field: JavaScript's {@code undefined}. */
  public static boolean isMissing(@Nullable Node node) {
    return isBrowser() ? Js.isMissing(node) : JvmNode.isMissing(node);
  }

  public static boolean isNullish(@Nullable Node node) {
    return isBrowser() ? Js.isNullish(node) : node == null || JvmNode.isMissing(node);
  }

  public static boolean isBoolean(@Nullable Node node) {
    return isBrowser() ? Js.isBoolean(node) : node instanceof JvmNode.Bool;
  }

  public static boolean isFinite(@Nullable Node node) {
    return isBrowser() ? Js.isFinite(node) : JvmNode.isWithin(node, Double.MAX_VALUE);
  }

  static boolean isSafeInteger(@Nullable Node node) {
    return isBrowser()
        ? Js.isSafeInteger(node)
        : JvmNode.isWithin(node, 0x1p53 - 1) && numberValue(node) % 1 == 0;
  }

  public static boolean isInt(@Nullable Node node) {
    return isBrowser()
        ? Js.isInt(node)
        : isFinite(node) && (int) numberValue(node) == numberValue(node);
  }

  static boolean isNegativeZero(Node number) {
    return isBrowser() ? Js.isNegativeZero(number) : Double.compare(numberValue(number), -0.0) == 0;
  }

  public static boolean isString(@Nullable Node node) {
    return isBrowser() ? Js.isString(node) : node instanceof JvmNode.Text;
  }

  public static boolean isArray(@Nullable Node node) {
    return isBrowser() ? Js.isArray(node) : node instanceof JvmNode.Elements;
  }

  public static boolean isObject(@Nullable Node node) {
    return isBrowser() ? Js.isObject(node) : node instanceof JvmNode.Fields;
  }

  /** Unlike {@link #isObject}, false for a {@code Date}, a {@code Map} and the like. */
  static boolean isPlainObject(@Nullable Node node) {
    return isBrowser() ? Js.isPlainObject(node) : isObject(node);
  }

  /** Whether a string has no lone surrogate. */
  static boolean isWellFormed(@Nullable Node string) {
    return isBrowser() ? Js.isWellFormed(string) : JvmNode.isWellFormed(stringValue(string));
  }

  public static Node ofBoolean(boolean value) {
    return isBrowser() ? Js.ofBoolean(value) : JvmNode.of(value);
  }

  public static Node ofNumber(double value) {
    return isBrowser() ? Js.ofNumber(value) : JvmNode.of(value);
  }

  public static Node ofString(String value) {
    return isBrowser() ? Js.ofString(value) : JvmNode.of(value);
  }

  public static boolean booleanValue(@Nullable Node node) {
    return isBrowser() ? Js.booleanValue(node) : JvmNode.booleanValue(node);
  }

  public static double numberValue(@Nullable Node node) {
    return isBrowser() ? Js.numberValue(node) : JvmNode.numberValue(node);
  }

  public static String stringValue(@Nullable Node node) {
    return isBrowser() ? Js.stringValue(node) : JvmNode.stringValue(node);
  }

  /** Writes null, a boolean or a number, NaN included, as JavaScript does. */
  static String text(@Nullable Node scalar) {
    return isBrowser() ? Js.text(scalar) : JvmWriter.text(scalar);
  }

  static int codePoints(@Nullable Node string) {
    return isBrowser() ? Js.codePoints(string) : (int) stringValue(string).codePoints().count();
  }

  public static Node newArray() {
    return isBrowser() ? Js.newArray() : JvmNode.newArray();
  }

  public static Node newObject() {
    return isBrowser() ? Js.newObject() : JvmNode.newObject();
  }

  /** Returns the length of an array, or of a string in UTF-16 units. */
  public static int length(@Nullable Node node) {
    return isBrowser() ? Js.length(node) : JvmNode.length(node);
  }

  public static @Nullable Node at(@Nullable Node array, int index) {
    return isBrowser() ? Js.at(array, index) : JvmNode.elements(array).get(index);
  }

  public static void add(Node array, @Nullable Node element) {
    if (isBrowser()) {
      Js.add(array, element);
    } else {
      JvmNode.elements(array).add(element);
    }
  }

  /** Returns an object's keys as an array of strings. */
  public static Node keys(@Nullable Node object) {
    return isBrowser() ? Js.keys(object) : JvmNode.keys(object);
  }

  /** Returns an object's own field, or a value that {@link #isMissing}. */
  public static @Nullable Node get(@Nullable Node object, String key) {
    return isBrowser() ? Js.get(object, key) : JvmNode.get(object, key);
  }

  public static void put(Node object, String key, @Nullable Node value) {
    if (isBrowser()) {
      Js.put(object, key, value);
    } else {
      JvmNode.fields(object).put(key, value);
    }
  }

  public static void remove(Node object, String key) {
    if (isBrowser()) {
      Js.remove(object, key);
    } else {
      JvmNode.fields(object).remove(key);
    }
  }

  /** Returns a shallow copy of an object. */
  public static Node copy(@Nullable Node object) {
    return isBrowser() ? Js.copy(object) : JvmNode.copy(object);
  }

  public static String stringify(@Nullable Node node, int indent) {
    return isBrowser() ? Js.stringify(node, indent) : JvmWriter.write(node, indent);
  }

  public static @Nullable Node parse(String text) {
    Node outcome = isBrowser() ? Js.parse(text) : JvmParser.parse(text);
    if (isString(outcome)) {
      throw new ValidationException("", "not valid JSON: " + stringValue(outcome));
    }
    return at(outcome, 0);
  }

  public static boolean equal(@Nullable Node a, @Nullable Node b) {
    if (isBrowser() ? Js.same(a, b) : JvmNode.same(a, b)) {
      return true;
    }
    boolean arrays = isArray(a) && isArray(b);
    if (!arrays && !(isObject(a) && isObject(b))) {
      return false;
    }
    Node members = arrays ? a : keys(a);
    int count = length(members);
    boolean equal = count == length(arrays ? b : keys(b));
    for (int i = 0; equal && i < count; i++) {
      if (arrays) {
        equal = equal(at(a, i), at(b, i));
      } else {
        String key = stringValue(at(members, i));
        equal = equal(get(a, key), get(b, key));
      }
    }
    return equal;
  }

  public static int hash(@Nullable Node node) {
    int hash = 0;
    if (isArray(node)) {
      for (int i = 0; i < length(node); i++) {
        hash = 31 * hash + hash(at(node, i));
      }
    } else if (isObject(node)) {
      Node keys = keys(node);
      for (int i = 0; i < length(keys); i++) {
        String key = stringValue(at(keys, i));
        hash += key.hashCode() ^ hash(get(node, key));
      }
    } else {
      hash = stringify(node, 0).hashCode();
    }
    return hash;
  }
}
