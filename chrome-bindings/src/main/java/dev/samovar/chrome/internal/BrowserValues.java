package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The JavaScript behind {@link Js}. */
final class BrowserValues {
  private BrowserValues() {}

  @JSBody(script = "return undefined;")
  static native JSObject undefined();

  @JSBody(script = "return {};")
  static native JSObject object();

  @JSBody(script = "return [];")
  static native JSObject array();

  @JSBody(params = "v", script = "return v;")
  static native JSObject of(String v);

  @JSBody(params = "v", script = "return v;")
  static native JSObject of(double v);

  @JSBody(params = "v", script = "return v;")
  static native JSObject of(boolean v);

  @JSBody(params = "v", script = "return '' + v;")
  static native String text(@Nullable JSObject v);

  @JSBody(params = "v", script = "return +v || 0;")
  static native double number(@Nullable JSObject v);

  @JSBody(params = "v", script = "return !!v;")
  static native boolean truth(@Nullable JSObject v);

  @JSBody(params = "v", script = "return v == null;")
  static native boolean isMissing(@Nullable JSObject v);

  /** Unlike instanceof, the tag also names values that come from another frame. */
  @JSBody(params = "v", script = "return Object.prototype.toString.call(v).slice(8, -1);")
  static native String tag(@Nullable JSObject v);

  @JSBody(
      params = {"o", "k"},
      script = "return o[k];")
  static native @Nullable JSObject get(@Nullable JSObject o, String k);

  @JSBody(
      params = {"o", "k"},
      script = "return o == null || k in Object.prototype && !Object.hasOwn(o, k) ? null : o[k];")
  static native @Nullable JSObject data(@Nullable JSObject o, String k);

  @JSBody(
      params = {"o", "k", "v"},
      script = "o[k] = v;")
  static native void set(@Nullable JSObject o, String k, @Nullable JSObject v);

  @JSBody(
      params = {"o", "k", "v"},
      script =
          "Object.defineProperty(o, k,"
              + " {value: v, enumerable: true, writable: true, configurable: true});")
  static native void define(@Nullable JSObject o, String k, @Nullable JSObject v);

  @JSBody(params = "o", script = "return Object.keys(o);")
  static native JSObject keys(@Nullable JSObject o);

  @JSBody(params = "a", script = "return a.length;")
  static native int length(@Nullable JSObject a);

  @JSBody(
      params = {"a", "i"},
      script = "return a[i];")
  static native @Nullable JSObject at(@Nullable JSObject a, int i);

  @JSBody(
      params = {"a", "v"},
      script = "a.push(v);")
  static native void push(JSObject a, @Nullable JSObject v);

  @JSBody(
      params = {"a", "b"},
      script = "return a === b;")
  static native boolean same(@Nullable JSObject a, @Nullable JSObject b);

  @JSBody(params = "v", script = "return '' + JSON.stringify(v);")
  static native String toJson(@Nullable JSObject v);

  /** Returns the value in an array, or the parser's complaint. */
  @JSBody(
      params = "t",
      script = "try { return [JSON.parse(t)]; } catch (error) { return error.message; }")
  static native JSObject parse(String t);
}
