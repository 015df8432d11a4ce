package dev.samovar.chrome.internal;

import org.teavm.jso.JSBody;

/** Says why a member of Chrome's API is absent: the context, the version or what else it needs. */
final class Absence {
  private Absence() {}

  /** The arguments are those that {@link Member} has noted. */
  static String explain(String needs, int contexts, int since) {
    return Platform.isBrowser()
        ? inBrowser(needs, contexts, since, version())
        : "It needs a browser, and this is the JVM. Test this code with @BrowserTest";
  }

  /** Returns Chrome's major version, or NaN where the user agent hides it. */
  @JSBody(script = "return parseInt(navigator.userAgent.split('Chrome/')[1]);")
  static native double version();

  // Every bundle has this, and in Java each of its tests would be a bridge of its own.
  @JSBody(
      params = {"needs", "contexts", "since", "version"},
      script =
          "var runtime = self.chrome && chrome.runtime;"
              + "if (!runtime || !runtime.id) return 'This is not an extension context';"
              + "var here = !self.document ? 0 : !runtime.getURL('').startsWith(location.origin) ? 4"
              + " : chrome.devtools ? 2 : runtime.getManifest ? 1 : 3;"
              + "return !(contexts >> here & 1) ? 'It does not exist in ' + ['the service worker',"
              + " 'an extension page', 'a DevTools page', 'an offscreen document', 'a content script'][here]"
              + " : version < since ? 'It needs Chrome ' + since + ', and this is ' + version"
              + " : needs ? 'It needs ' + needs : 'This browser does not have it';")
  private static native String inBrowser(String needs, int contexts, int since, double version);
}
