package dev.samovar.maven.internal.trim.patch;

import org.teavm.interop.NoSideEffects;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The steps of a string concatenation, each of which TeaVM inlines as one JavaScript operator. */
@SuppressWarnings("UnusedMethod") // NativeConcat emits the calls.
@NoSideEffects
final class Text {
  private Text() {}

  @JSBody(params = "text", script = "return text;")
  static native JSObject start(String text);

  @JSBody(
      params = {"text", "part"},
      script = "return text + part;")
  static native JSObject add(JSObject text, String part);

  @JSBody(
      params = {"text", "part"},
      script = "return text + part;")
  static native JSObject add(JSObject text, int part);

  @JSBody(params = "text", script = "return text;")
  static native String finish(JSObject text);
}
