package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Fibres;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * Notices a page's return from the back/forward cache. Chrome closes the ports of a page that
 * enters the cache and never tells the page, so what it posts on them afterwards is lost.
 */
final class ChromeBackForwardCache {
  private final JSObject controller;
  private boolean inCache;

  @JSFunctor
  private interface OnEvent extends JSObject {
    void accept(String type, boolean persisted);
  }

  /**
   * Runs the step when the page returns, possibly more than once.
   *
   * <p>{@code pageshow} is too late: {@code resume} comes before it, and a listener of that could
   * make a call on a dead port. But {@code resume} also ends an ordinary freeze, which closes no
   * port. So it counts only after a {@code pagehide} that put the page in the cache.
   */
  ChromeBackForwardCache(Fibres.Step onReturn) {
    controller =
        listen(
            (type, persisted) -> {
              if (type.equals("pagehide")) {
                inCache = persisted;
              } else if (inCache || persisted) {
                onReturn.step();
              }
            });
  }

  void stopWatching() {
    abort(controller);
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
