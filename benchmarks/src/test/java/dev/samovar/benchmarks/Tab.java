package dev.samovar.benchmarks;

import com.google.gson.Gson;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Polling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A page that takes measurements. */
record Tab(CdpSession session) {

  /** Runs a script of {@code src/test/resources} first in each document from now on. */
  Tab with(String resource) {
    try {
      String source = Files.readString(Path.of("src/test/resources", resource));
      session.call("Page.enable");
      session.call("Page.addScriptToEvaluateOnNewDocument", Map.of("source", source));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Navigates, and waits until the condition, a JavaScript expression, holds. */
  Tab go(String url, String condition) {
    session.call("Page.navigate", Map.of("url", url));
    Polling.until(condition + " at " + url, () -> holds(condition));
    return this;
  }

  /** Blanks the tab, and uncovers it: a page that an extension opens may have hidden it. */
  void leave() {
    session.call("Page.bringToFront");
    go("about:blank", "location.href === 'about:blank'");
  }

  /** Calls a global function, which may be asynchronous, and returns the number that it gives. */
  double call(String function, Object... arguments) {
    return session.evaluate(function + "(..." + new Gson().toJson(arguments) + ")").getAsDouble();
  }

  /** Stops the workers of all extensions. */
  void stopWorkers() {
    session.call("ServiceWorker.enable");
    session.call("ServiceWorker.stopAllWorkers");
    session.call("ServiceWorker.disable");
  }

  /** Returns the size of the JavaScript heap after a full collection, in MB. */
  double heap() {
    session.call("HeapProfiler.collectGarbage");
    session.call("HeapProfiler.collectGarbage");
    return session.call("Runtime.getHeapUsage").get("usedSize").getAsDouble() / 0x1p20;
  }

  private boolean holds(String condition) {
    try {
      return session.evaluate("!!(" + condition + ")").getAsBoolean();
    } catch (BrowserException navigating) {
      return false;
    }
  }
}
