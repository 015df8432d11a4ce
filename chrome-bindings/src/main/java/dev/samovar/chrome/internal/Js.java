package dev.samovar.chrome.internal;

import dev.samovar.chrome.ChromeValue;
import dev.samovar.chrome.JsValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Converts between Java and JavaScript values for the generated bindings. {@code of} goes to
 * JavaScript; methods named after a Java type come back, and read {@code undefined} as null.
 */
public final class Js {
  private Js() {}

  public static JSObject undefined() {
    return Platform.isBrowser() ? BrowserValues.undefined() : JvmValue.UNDEFINED;
  }

  public static JSObject object() {
    return Platform.isBrowser() ? BrowserValues.object() : new JvmValue("Object");
  }

  static JSObject array() {
    return Platform.isBrowser() ? BrowserValues.array() : new JvmValue("Array");
  }

  public static @Nullable JSObject of(@Nullable String value) {
    if (value == null) {
      return null;
    }
    return Platform.isBrowser() ? BrowserValues.of(value) : new JvmValue("String", value);
  }

  public static JSObject of(double value) {
    return Platform.isBrowser() ? BrowserValues.of(value) : new JvmValue("Number", value);
  }

  /** Chrome takes no BigInt, and none of its values pass 2^53. */
  public static JSObject of(long value) {
    return of((double) value);
  }

  public static JSObject of(int value) {
    return of((double) value);
  }

  public static JSObject of(boolean value) {
    return Platform.isBrowser() ? BrowserValues.of(value) : new JvmValue("Boolean", value);
  }

  public static @Nullable JSObject of(@Nullable ChromeValue value) {
    return value == null ? null : value.toJs();
  }

  public static @Nullable JSObject of(@Nullable List<?> items) {
    if (items == null) {
      return null;
    }
    JSObject array = array();
    for (Object item : items) {
      push(array, boxed(item));
    }
    return array;
  }

  public static @Nullable JSObject of(@Nullable Map<String, ?> entries) {
    if (entries == null) {
      return null;
    }
    JSObject object = object();
    for (Map.Entry<String, ?> entry : entries.entrySet()) {
      define(object, entry.getKey(), boxed(entry.getValue()));
    }
    return object;
  }

  /** Converts a value whose type is only known at run time. */
  @SuppressWarnings("unchecked") // The bindings declare no maps with other keys.
  public static @Nullable JSObject boxed(@Nullable Object value) {
    if (value instanceof ChromeValue view) {
      return view.toJs();
    } else if (value instanceof String text) {
      return of(text);
    } else if (value instanceof Number number) {
      return of(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      return of(truth.booleanValue());
    } else if (value instanceof List<?> items) {
      return of(items);
    } else if (value instanceof Map<?, ?> entries) {
      return of((Map<String, ?>) entries);
    }
    return (JSObject) value;
  }

  /** Converts an enum constant, given Chrome's spelling of it, which UNRECOGNIZED lacks. */
  public static @Nullable JSObject constant(String type, @Nullable String value) {
    if (value == null) {
      throw new IllegalArgumentException(
          type.concat(".UNRECOGNIZED stands for a newer Chrome's value and cannot be sent"));
    }
    return of(value);
  }

  /** Returns the reader of a {@code Promise<Void>}, of which a bundle needs only one. */
  @SuppressWarnings("NullAway") // It does not follow nullable type arguments into lambdas.
  public static Reader<@Nullable Void> nothing() {
    return js -> null;
  }

  public static @Nullable String string(@Nullable JSObject js) {
    return isMissing(js) ? null : text(js);
  }

  public static String text(@Nullable JSObject js) {
    return Platform.isBrowser() ? BrowserValues.text(js) : JvmValue.of(js).scalar.toString();
  }

  public static double doubleValue(@Nullable JSObject js) {
    if (Platform.isBrowser()) {
      return BrowserValues.number(js);
    }
    return JvmValue.of(js).scalar instanceof Double number ? number : 0;
  }

  public static int intValue(@Nullable JSObject js) {
    return (int) doubleValue(js);
  }

  public static long longValue(@Nullable JSObject js) {
    return (long) doubleValue(js);
  }

  public static boolean booleanValue(@Nullable JSObject js) {
    return Platform.isBrowser() ? BrowserValues.truth(js) : JvmValue.of(js).scalar.equals(true);
  }

  public static @Nullable Double boxedDouble(@Nullable JSObject js) {
    return isMissing(js) ? null : Double.valueOf(doubleValue(js));
  }

  public static @Nullable Integer boxedInt(@Nullable JSObject js) {
    return isMissing(js) ? null : Integer.valueOf(intValue(js));
  }

  public static @Nullable Long boxedLong(@Nullable JSObject js) {
    return isMissing(js) ? null : Long.valueOf(longValue(js));
  }

  public static @Nullable Boolean boxedBoolean(@Nullable JSObject js) {
    return isMissing(js) ? null : Boolean.valueOf(booleanValue(js));
  }

  /** Reads an optional value of any type, where JavaScript's null differs from no value. */
  public static @Nullable JsValue any(@Nullable JSObject js) {
    return same(js, undefined()) ? null : JsValue.fromJs(js);
  }

  public static @Nullable JSObject orNull(@Nullable JSObject js) {
    return isMissing(js) ? null : js;
  }

  public static <T extends @Nullable Object> @Nullable List<T> list(
      @Nullable JSObject js, Reader<T> reader) {
    return isMissing(js) ? null : items(js, reader);
  }

  public static <T extends @Nullable Object> List<T> items(
      @Nullable JSObject array, Reader<T> reader) {
    int length =
        Platform.isBrowser() ? BrowserValues.length(array) : JvmValue.of(array).items.size();
    List<T> items = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      items.add(reader.read(at(array, i)));
    }
    return items;
  }

  public static <T extends @Nullable Object> @Nullable Map<String, T> map(
      @Nullable JSObject js, Reader<T> reader) {
    return isMissing(js) ? null : entries(js, reader);
  }

  public static <T extends @Nullable Object> Map<String, T> entries(
      @Nullable JSObject object, Reader<T> reader) {
    JSObject keys = Platform.isBrowser() ? BrowserValues.keys(object) : JvmValue.of(object).keys();
    Map<String, T> entries = new LinkedHashMap<>();
    for (String key : Js.<String>items(keys, Js::text)) {
      entries.put(key, reader.read(get(object, key)));
    }
    return entries;
  }

  public static @Nullable JSObject get(@Nullable JSObject object, String name) {
    return Platform.isBrowser()
        ? BrowserValues.get(object, name)
        : JvmValue.of(object).properties.getOrDefault(name, JvmValue.UNDEFINED);
  }

  /** Like {@link #get} for a name from the user: {@code constructor} is a name like any other. */
  public static @Nullable JSObject data(@Nullable JSObject object, String name) {
    return Platform.isBrowser() ? BrowserValues.data(object, name) : get(object, name);
  }

  public static void set(@Nullable JSObject object, String name, @Nullable JSObject value) {
    if (Platform.isBrowser()) {
      BrowserValues.set(object, name, value);
    } else {
      JvmValue.of(object).properties.put(name, value);
    }
  }

  /** Like {@link #set} for a name from the user: {@code __proto__} is a name like any other. */
  public static void define(@Nullable JSObject object, String name, @Nullable JSObject value) {
    if (Platform.isBrowser()) {
      BrowserValues.define(object, name, value);
    } else {
      set(object, name, value);
    }
  }

  /** Sets a property and returns the object. */
  public static JSObject with(JSObject object, String name, @Nullable JSObject value) {
    set(object, name, value);
    return object;
  }

  public static @Nullable JSObject at(@Nullable JSObject array, int index) {
    return Platform.isBrowser()
        ? BrowserValues.at(array, index)
        : JvmValue.of(array).items.get(index);
  }

  static void push(JSObject array, @Nullable JSObject item) {
    if (Platform.isBrowser()) {
      BrowserValues.push(array, item);
    } else {
      JvmValue.of(array).items.add(item);
    }
  }

  public static boolean isMissing(@Nullable JSObject js) {
    return Platform.isBrowser() ? BrowserValues.isMissing(js) : js == null || is(js, "Undefined");
  }

  /** Returns whether the value's class is the given one: String, Array, Object, Blob… */
  public static boolean is(@Nullable JSObject js, String tag) {
    return tag(js).equals(tag);
  }

  public static boolean isInt(@Nullable JSObject js) {
    return is(js, "Number") && same(js, of(intValue(js)));
  }

  public static boolean has(@Nullable JSObject object, String name) {
    return !isMissing(get(object, name));
  }

  /** Returns the value if it is what the caller asked for. */
  public static @Nullable JSObject expect(@Nullable JSObject js, boolean matches, String wanted) {
    if (!matches) {
      String found = is(js, "Number") ? toJson(js) : tag(js);
      throw new IllegalStateException(
          "Expected ".concat(wanted).concat(" but found ").concat(found));
    }
    return js;
  }

  private static String tag(@Nullable JSObject js) {
    return Platform.isBrowser() ? BrowserValues.tag(js) : JvmValue.of(js).tag;
  }

  public static boolean same(@Nullable JSObject a, @Nullable JSObject b) {
    return Platform.isBrowser()
        ? BrowserValues.same(a, b)
        : JvmValue.of(a).isSameAs(JvmValue.of(b));
  }

  public static int hash(@Nullable JSObject js) {
    if (Platform.isBrowser()) {
      return js == null ? 0 : js.hashCode();
    }
    return JvmValue.of(js).scalar.hashCode();
  }

  public static String toJson(@Nullable JSObject js) {
    return Platform.isBrowser() ? BrowserValues.toJson(js) : JvmValue.of(js).toJson();
  }

  public static @Nullable JSObject parse(String json) {
    if (!Platform.isBrowser()) {
      throw new UnsupportedOperationException(
          "JsValue.parse needs a browser. On the JVM, build the value with JsValue.of");
    }
    JSObject outcome = BrowserValues.parse(json);
    if (is(outcome, "String")) {
      throw new IllegalArgumentException(text(outcome));
    }
    return at(outcome, 0);
  }
}
