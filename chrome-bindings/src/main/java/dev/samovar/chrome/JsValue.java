package dev.samovar.chrome;

import dev.samovar.chrome.internal.Js;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * A JavaScript value of any type: a message, a stored item, a script's result. Each {@code asX()}
 * method throws {@link IllegalStateException} if the value is of another type; none coerces.
 */
public final class JsValue extends ChromeObject {
  private JsValue(@Nullable JSObject js) {
    super(js);
  }

  /** Returns a view of a value from TeaVM's own interop. */
  public static JsValue fromJs(@Nullable JSObject js) {
    return new JsValue(Js.isMissing(js) ? null : js);
  }

  /** Returns JavaScript's {@code null}. */
  public static JsValue ofNull() {
    return new JsValue(null);
  }

  /** Returns a string. */
  public static JsValue of(String value) {
    return new JsValue(Js.of(value));
  }

  /** Returns a number. */
  public static JsValue of(double value) {
    return new JsValue(Js.of(value));
  }

  /** Returns a boolean. */
  public static JsValue of(boolean value) {
    return new JsValue(Js.of(value));
  }

  /** Returns a new array. */
  public static JsValue of(List<? extends ChromeValue> items) {
    return new JsValue(Js.of(items));
  }

  /** Returns a new object. */
  public static JsValue of(Map<String, ? extends ChromeValue> properties) {
    return new JsValue(Js.of(properties));
  }

  /** Returns a new, empty object, to be filled with {@link #set}. */
  public static JsValue object() {
    return new JsValue(Js.object());
  }

  /**
   * Parses JSON with the browser's parser.
   *
   * @throws IllegalArgumentException if the text is not JSON
   * @throws UnsupportedOperationException outside a browser
   */
  public static JsValue parse(String json) {
    return new JsValue(Js.parse(json));
  }

  /** Returns whether this is {@code null} or {@code undefined}. */
  public boolean isNull() {
    return js == null;
  }

  /** Returns whether this is a string. */
  public boolean isString() {
    return Js.is(js, "String");
  }

  /** Returns whether this is a number. */
  public boolean isNumber() {
    return Js.is(js, "Number");
  }

  /** Returns whether this is a boolean. */
  public boolean isBoolean() {
    return Js.is(js, "Boolean");
  }

  /** Returns whether this is an array. */
  public boolean isList() {
    return Js.is(js, "Array");
  }

  /** Returns whether this is a plain object. */
  public boolean isMap() {
    return Js.is(js, "Object");
  }

  /** Returns the string. */
  public String asString() {
    return Js.text(Js.expect(js, isString(), "a string"));
  }

  /** Returns the number, which must be whole and fit. */
  public int asInt() {
    return Js.intValue(Js.expect(js, Js.isInt(js), "an int"));
  }

  /** Returns the number. */
  public double asDouble() {
    return Js.doubleValue(Js.expect(js, isNumber(), "a number"));
  }

  /** Returns the boolean. */
  public boolean asBoolean() {
    return Js.booleanValue(Js.expect(js, isBoolean(), "a boolean"));
  }

  /** Returns the array's items in a new list. */
  public List<JsValue> asList() {
    return Js.items(Js.expect(js, isList(), "a list"), JsValue::fromJs);
  }

  /** Returns the object's properties in a new map, in their order. */
  public Map<String, JsValue> asMap() {
    return Js.entries(Js.expect(js, isMap(), "a map"), JsValue::fromJs);
  }

  /**
   * Returns a property. If there is none, or this is null, the result {@linkplain #isNull is null},
   * so calls can be chained.
   */
  public JsValue get(String name) {
    return fromJs(Js.data(js, name));
  }

  /** Sets a property of this object, and returns this. */
  public JsValue set(String name, ChromeValue value) {
    Js.define(Js.expect(js, isMap(), "a map"), name, Js.of(value));
    return this;
  }

  /** Returns the value as JSON. */
  public String toJson() {
    return Js.toJson(js);
  }
}
