package dev.samovar.codec.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.PlatformMarker;
import org.teavm.jso.JSBody;

/** The browser's side of {@link Nodes} and {@link Regex}. */
final class Js {
  private Js() {}

  /** TeaVM folds this to true before it looks for reachable code, so the JVM's side drops out. */
  @PlatformMarker
  static boolean isBrowser() {
    return false;
  }

  @JSBody(params = "node", script = "return node === void 0;")
  static native boolean isMissing(@Nullable Node node);

  @JSBody(params = "node", script = "return node == null;")
  static native boolean isNullish(@Nullable Node node);

  @JSBody(params = "node", script = "return typeof node === 'boolean';")
  static native boolean isBoolean(@Nullable Node node);

  @JSBody(params = "node", script = "return Number.isFinite(node);")
  static native boolean isFinite(@Nullable Node node);

  @JSBody(params = "node", script = "return Number.isSafeInteger(node);")
  static native boolean isSafeInteger(@Nullable Node node);

  @JSBody(params = "node", script = "return typeof node === 'number' && (node | 0) === node;")
  static native boolean isInt(@Nullable Node node);

  @JSBody(params = "node", script = "return Object.is(node, -0);")
  static native boolean isNegativeZero(@Nullable Node node);

  @JSBody(params = "node", script = "return typeof node === 'string';")
  static native boolean isString(@Nullable Node node);

  @JSBody(params = "node", script = "return Array.isArray(node);")
  static native boolean isArray(@Nullable Node node);

  @JSBody(
      params = "node",
      script = "return typeof node === 'object' && node !== null && !Array.isArray(node);")
  static native boolean isObject(@Nullable Node node);

  @JSBody(
      params = "node",
      script = "return Object.prototype.toString.call(node) === '[object Object]';")
  static native boolean isPlainObject(@Nullable Node node);

  @JSBody(params = "node", script = "return node.isWellFormed();")
  static native boolean isWellFormed(@Nullable Node node);

  @JSBody(params = "value", script = "return value;")
  static native Node ofBoolean(boolean value);

  @JSBody(params = "value", script = "return value;")
  static native Node ofNumber(double value);

  @JSBody(params = "value", script = "return value;")
  static native Node ofString(String value);

  @JSBody(params = "node", script = "return node;")
  static native boolean booleanValue(@Nullable Node node);

  @JSBody(params = "node", script = "return node;")
  static native double numberValue(@Nullable Node node);

  @JSBody(params = "node", script = "return node;")
  static native String stringValue(@Nullable Node node);

  @JSBody(params = "node", script = "return String(node);")
  static native String text(@Nullable Node node);

  @JSBody(params = "node", script = "return Array.from(node).length;")
  static native int codePoints(@Nullable Node node);

  @JSBody(params = "value", script = "return Math.fround(value);")
  static native float toFloat(double value);

  @JSBody(
      params = {"value", "digits"},
      script = "return +value.toPrecision(digits);")
  static native double round(double value, int digits);

  @JSBody(script = "return [];")
  static native Node newArray();

  @JSBody(script = "return {};")
  static native Node newObject();

  @JSBody(params = "node", script = "return node.length;")
  static native int length(@Nullable Node node);

  @JSBody(
      params = {"node", "index"},
      script = "return node[index];")
  static native @Nullable Node at(@Nullable Node node, int index);

  @JSBody(
      params = {"node", "value"},
      script = "node.push(value);")
  static native void add(Node node, @Nullable Node value);

  @JSBody(params = "node", script = "return Object.keys(node);")
  static native Node keys(@Nullable Node node);

  @JSBody(
      params = {"node", "key"},
      script = "return Object.hasOwn(node, key) ? node[key] : void 0;")
  static native @Nullable Node get(@Nullable Node node, String key);

  // Assigning to __proto__ would set the prototype and lose the field.
  @JSBody(
      params = {"node", "key", "value"},
      script =
          "if (key === '__proto__') Object.defineProperty(node, key,"
              + " {value: value, enumerable: true, writable: true, configurable: true});"
              + " else node[key] = value;")
  static native void put(Node node, String key, @Nullable Node value);

  @JSBody(
      params = {"node", "key"},
      script = "delete node[key];")
  static native void remove(Node node, String key);

  @JSBody(params = "node", script = "return Object.fromEntries(Object.entries(node));")
  static native Node copy(@Nullable Node node);

  @JSBody(
      params = {"one", "other"},
      script = "return one === other;")
  static native boolean same(@Nullable Node one, @Nullable Node other);

  @JSBody(
      params = {"node", "indent"},
      script = "return JSON.stringify(node, null, indent);")
  static native String stringify(@Nullable Node node, int indent);

  /** Returns the value in an array of one, or the error's text. */
  @JSBody(
      params = "text",
      script =
          "try { return [JSON.parse(text.charCodeAt(0) === 65279 ? text.slice(1) : text)]; }"
              + " catch (error) { return error.message; }")
  static native Node parse(String text);

  @JSBody(params = "source", script = "return new RegExp(source, 'u');")
  static native Node regex(String source);

  @JSBody(
      params = {"regex", "node"},
      script = "return regex.test(node);")
  static native boolean test(Node regex, @Nullable Node node);
}
