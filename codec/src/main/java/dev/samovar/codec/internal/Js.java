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

  @JSBody(params = "n", script = "return n === void 0;")
  static native boolean isMissing(@Nullable Node n);

  @JSBody(params = "n", script = "return n == null;")
  static native boolean isNullish(@Nullable Node n);

  @JSBody(params = "n", script = "return typeof n === 'boolean';")
  static native boolean isBoolean(@Nullable Node n);

  @JSBody(params = "n", script = "return Number.isFinite(n);")
  static native boolean isFinite(@Nullable Node n);

  @JSBody(params = "n", script = "return Number.isSafeInteger(n);")
  static native boolean isSafeInteger(@Nullable Node n);

  @JSBody(params = "n", script = "return typeof n === 'number' && (n | 0) === n;")
  static native boolean isInt(@Nullable Node n);

  @JSBody(params = "n", script = "return Object.is(n, -0);")
  static native boolean isNegativeZero(@Nullable Node n);

  @JSBody(params = "n", script = "return typeof n === 'string';")
  static native boolean isString(@Nullable Node n);

  @JSBody(params = "n", script = "return Array.isArray(n);")
  static native boolean isArray(@Nullable Node n);

  @JSBody(params = "n", script = "return typeof n === 'object' && n !== null && !Array.isArray(n);")
  static native boolean isObject(@Nullable Node n);

  @JSBody(params = "n", script = "return Object.prototype.toString.call(n) === '[object Object]';")
  static native boolean isPlainObject(@Nullable Node n);

  @JSBody(params = "n", script = "return n.isWellFormed();")
  static native boolean isWellFormed(@Nullable Node n);

  @JSBody(params = "v", script = "return v;")
  static native Node ofBoolean(boolean v);

  @JSBody(params = "v", script = "return v;")
  static native Node ofNumber(double v);

  @JSBody(params = "v", script = "return v;")
  static native Node ofString(String v);

  @JSBody(params = "n", script = "return n;")
  static native boolean booleanValue(@Nullable Node n);

  @JSBody(params = "n", script = "return n;")
  static native double numberValue(@Nullable Node n);

  @JSBody(params = "n", script = "return n;")
  static native String stringValue(@Nullable Node n);

  @JSBody(params = "n", script = "return String(n);")
  static native String text(@Nullable Node n);

  @JSBody(params = "n", script = "return Array.from(n).length;")
  static native int codePoints(@Nullable Node n);

  @JSBody(params = "v", script = "return Math.fround(v);")
  static native float toFloat(double v);

  @JSBody(
      params = {"v", "digits"},
      script = "return +v.toPrecision(digits);")
  static native double round(double v, int digits);

  @JSBody(script = "return [];")
  static native Node newArray();

  @JSBody(script = "return {};")
  static native Node newObject();

  @JSBody(params = "n", script = "return n.length;")
  static native int length(@Nullable Node n);

  @JSBody(
      params = {"n", "i"},
      script = "return n[i];")
  static native @Nullable Node at(@Nullable Node n, int i);

  @JSBody(
      params = {"n", "v"},
      script = "n.push(v);")
  static native void add(Node n, @Nullable Node v);

  @JSBody(params = "n", script = "return Object.keys(n);")
  static native Node keys(@Nullable Node n);

  @JSBody(
      params = {"n", "k"},
      script = "return Object.hasOwn(n, k) ? n[k] : void 0;")
  static native @Nullable Node get(@Nullable Node n, String k);

  // Assigning to __proto__ would set the prototype and lose the field.
  @JSBody(
      params = {"n", "k", "v"},
      script =
          "if (k === '__proto__') Object.defineProperty(n, k,"
              + " {value: v, enumerable: true, writable: true, configurable: true});"
              + " else n[k] = v;")
  static native void put(Node n, String k, @Nullable Node v);

  @JSBody(
      params = {"n", "k"},
      script = "delete n[k];")
  static native void remove(Node n, String k);

  @JSBody(params = "n", script = "return Object.fromEntries(Object.entries(n));")
  static native Node copy(@Nullable Node n);

  @JSBody(
      params = {"a", "b"},
      script = "return a === b;")
  static native boolean same(@Nullable Node a, @Nullable Node b);

  @JSBody(
      params = {"n", "indent"},
      script = "return JSON.stringify(n, null, indent);")
  static native String stringify(@Nullable Node n, int indent);

  /** Returns the value in an array of one, or the error's text. */
  @JSBody(
      params = "text",
      script =
          "try { return [JSON.parse(text.charCodeAt(0) === 65279 ? text.slice(1) : text)]; }"
              + " catch (e) { return e.message; }")
  static native Node parse(String text);

  @JSBody(params = "source", script = "return new RegExp(source, 'u');")
  static native Node regex(String source);

  @JSBody(
      params = {"regex", "n"},
      script = "return regex.test(n);")
  static native boolean test(Node regex, @Nullable Node n);
}
