package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.interop.Async;
import org.teavm.interop.AsyncCallback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Fibres and timers in the browser. The only class that knows TeaVM's thread runtime. */
final class BrowserLoop {
  /** The fibre-locals of the fibre that is running. */
  static @Nullable Local locals;

  private BrowserLoop() {}

  /** The body of a fibre. TeaVM calls it again each time that the fibre resumes. */
  @JSFunctor
  interface Body extends JSObject {
    void enter();
  }

  /** A callback that never suspends; a type of its own keeps it out of the coroutine transform. */
  @JSFunctor
  interface Tick extends JSObject {
    void tick();
  }

  /**
   * Runs the body on a new fibre at once. TeaVM's public ways to start one go through a timer, and
   * even a microtask's delay loses a user gesture. The runtime refuses to start a fibre inside
   * another, so the outer one is set aside meanwhile.
   */
  @JSBody(
      params = "body",
      script =
          "var outer = $rt_nativeThread(); if (outer) $rt_currentNativeThread = null;"
              + "try { $rt_startThread(body); }"
              + "finally { if (outer) $rt_currentNativeThread = outer; }")
  static native void start(Body body);

  @Async
  static native void suspendUntil(Outcome<?> promise);

  @SuppressWarnings("UnusedMethod") // TeaVM pairs it with the native method above by name.
  private static void suspendUntil(Outcome<?> promise, AsyncCallback<@Nullable Void> resume) {
    Local own = locals;
    locals = null;
    promise.listen(
        (value, error) -> {
          locals = own;
          resume.complete(null);
          locals = null;
        });
  }

  // Several times cheaper than queueMicrotask, which goes through the DOM bindings.
  @JSBody(params = "callback", script = "Promise.resolve().then(callback);")
  static native void soon(Tick callback);

  @JSBody(
      params = {"callback", "millis"},
      script = "return setTimeout(callback, millis);")
  static native int setTimeout(Tick callback, int millis);

  @JSBody(params = "id", script = "clearTimeout(id);")
  static native void clearTimeout(int id);

  @JSBody(script = "return Date.now();")
  static native double now();

  @JSBody(params = "error", script = "reportError(error);")
  static native void report(JSObject error);
}
