package dev.samovar.chrome.internal;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The report of a failed promise that nobody waits for yet. In the browser it is a rejected native
 * promise, so the console shows it, and takes it back, exactly as it does for JavaScript.
 */
@FunctionalInterface
interface UnhandledFailure {
  /** Takes the report back, because somebody has now seen the failure. */
  void revoke();

  static UnhandledFailure of(Throwable error) {
    if (Platform.isBrowser()) {
      JSObject rejection = Native.reject(BrowserErrors.toJs(error));
      return () -> Native.handle(rejection);
    }
    return JvmLoop.current().unhandled(error);
  }

  /** The bridges. */
  final class Native {
    private Native() {}

    @JSBody(params = "error", script = "return Promise.reject(error);")
    private static native JSObject reject(JSObject error);

    @JSBody(params = "rejection", script = "rejection['catch'](Boolean);")
    private static native void handle(JSObject rejection);
  }
}
