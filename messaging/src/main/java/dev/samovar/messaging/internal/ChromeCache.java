package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Notices a page's return from the back/forward cache. */
final class ChromeCache {
  private ChromeCache() {}

  @JSFunctor
  private interface OnEvent extends JSObject {
    void accept(String type, boolean persisted);
  }

  /**
   * Runs the step on the page's return, before the page's own listeners can make a call. The first
   * event then is {@code resume}, which also ends an ordinary freeze that closes no port.
   */
  static Subscription onRestored(Fibres.Step step) {
    boolean[] cached = {false};
    JSObject controller =
        listen(
            (type, persisted) -> {
              if (type.equals("pagehide")) {
                cached[0] = persisted;
              } else if (cached[0] || persisted) {
                step.step();
              }
            });
    return () -> abort(controller);
  }

  @JSBody(
      params = "listener",
      script =
          "var stop = new AbortController();"
              + "if (typeof document !== 'undefined')"
              + " ['pagehide', 'resume', 'pageshow'].forEach(function (type) {"
              + " addEventListener(type, function (event) {"
              + " if (event.isTrusted) listener(type, !!event.persisted);"
              + " }, {capture: true, signal: stop.signal}); });"
              + "return stop;")
  private static native JSObject listen(OnEvent listener);

  @JSBody(params = "controller", script = "controller.abort();")
  private static native void abort(JSObject controller);
}
