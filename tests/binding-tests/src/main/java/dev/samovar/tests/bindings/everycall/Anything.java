package dev.samovar.tests.bindings.everycall;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Supplies the receivers and arguments of the calls. */
final class Anything {
  private Anything() {}

  /** Returns the test's stand-in for every JavaScript value. */
  @JSBody(script = "return self.anything;")
  static native JSObject js();

  /** Is false, but TeaVM cannot know, so it compiles a call that would throw on the stand-in. */
  @JSBody(script = "return !self.anything;")
  static native boolean never();

  /** Tells the test which method the next call into Chrome comes from. */
  @JSBody(params = "method", script = "self.calling(method);")
  static native void calling(String method);

  /** Keeps TeaVM from dropping a call for its unused result. */
  static void use(@Nullable Object result) {
    keep(result == null);
  }

  @JSBody(params = "fact", script = "self.kept = fact;")
  private static native void keep(boolean fact);
}
