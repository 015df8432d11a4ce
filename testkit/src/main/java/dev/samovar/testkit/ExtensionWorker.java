package dev.samovar.testkit;

import dev.samovar.browser.internal.CdpSession;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The extension's service worker. */
public final class ExtensionWorker {
  private final TestBrowser browser;
  private final String origin;

  ExtensionWorker(TestBrowser browser, String origin) {
    this.browser = browser;
    this.origin = origin;
  }

  /**
   * Evaluates JavaScript in the worker, starting it if need be; see {@link
   * LoadedExtension#evaluate(String)}.
   */
  public @Nullable Object evaluate(String script) {
    return evaluate(script, null);
  }

  /** Calls a JavaScript function in the worker with an argument that is passed as JSON. */
  public @Nullable Object evaluate(String function, @Nullable Object argument) {
    ServiceWorkers workers = browser.workers();
    workers.current(origin);
    try (CdpSession session = browser.cdp().attach(workers.start(origin).targetId())) {
      return Scripts.evaluate(session, function, argument, Map.of());
    }
  }

  /** Stops the worker as Chrome does an idle one: its memory is lost, and an event starts it. */
  public void stop() {
    browser.workers().stop(origin);
  }

  /** Whether the worker runs now. Asking neither starts it nor keeps it alive. */
  public boolean isRunning() {
    return browser.workers().current(origin).isRunning();
  }
}
