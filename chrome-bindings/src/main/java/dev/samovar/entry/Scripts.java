package dev.samovar.entry;

import dev.samovar.chrome.ContextInvalidatedException;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Invalidation;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;

/**
 * Finds the extension's scripts and pages by their entry-point classes. Naming a class here does
 * not add its code to the calling script. It works only inside the built extension.
 */
public final class Scripts {
  private Scripts() {}

  /**
   * Returns the path of an entry point's script, as {@code chrome.scripting} takes it.
   *
   * @throws IllegalArgumentException if the class is not an entry point
   */
  public static String file(Class<?> entryPoint) {
    return require(ScriptTable.file(entryPoint.getName()), entryPoint, " is not an entry point");
  }

  /**
   * Returns the path of an entry point's page, as {@code chrome.offscreen}, {@code
   * chrome.sidePanel} and {@code chrome.devtools.panels} take it.
   *
   * @throws IllegalArgumentException if the class is not an entry point with a page
   */
  public static String page(Class<?> entryPoint) {
    return require(ScriptTable.page(entryPoint.getName()), entryPoint, " is not a page");
  }

  /**
   * Returns the full URL of an entry point's page, or of its script when it has no page.
   *
   * @throws IllegalArgumentException if the class is not an entry point
   * @throws ContextInvalidatedException in a content script whose extension is gone
   */
  public static String url(Class<?> entryPoint) {
    Invalidation.check("runtime.getURL");
    String page = ScriptTable.page(entryPoint.getName());
    return urlOf(page != null ? page : file(entryPoint));
  }

  /**
   * Runs an {@link OnDemandScript} in this page, unless it was loaded before. The promise completes
   * when its {@code main} has returned or reached its first {@code await}.
   *
   * @throws IllegalArgumentException if the class is not an entry point
   */
  @SuppressWarnings("NullAway") // Null is the only Void.
  public static Promise<Void> load(Class<?> script) {
    return Promise.fromJs(importModule(urlOf(file(script)))).then(loaded -> null);
  }

  private static String require(@Nullable String path, Class<?> entryPoint, String fault) {
    if (path == null) {
      throw new IllegalArgumentException(entryPoint.getName().concat(fault));
    }
    return path;
  }

  // A Web Worker has no chrome object, but its location is inside the extension.
  @JSBody(
      params = "path",
      script =
          "return self.chrome && chrome.runtime ? chrome.runtime.getURL(path) : location.origin + '/' + path;")
  private static native String urlOf(String path);

  // The browser runs a module once, however many elements ask for it.
  @JSBody(
      params = "url",
      script =
          "return new Promise(function(ok, fail) {"
              + "var s = document.createElement('script'); s.type = 'module'; s.src = url;"
              + "s.onload = function() { s.remove(); ok(null); };"
              + "s.onerror = function() { s.remove(); fail(new Error('Cannot load ' + url)); };"
              + "document.head.append(s); });")
  private static native JSPromise<JSObject> importModule(String url);
}
