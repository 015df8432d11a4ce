package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.BrowserArguments;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A headless browser on a throw-away profile. The test kit would attach debuggers and a console
 * watcher, which cost time.
 */
final class ScratchBrowser implements AutoCloseable {
  /** Otherwise the window that was opened last would have an advantage. */
  private static final List<String> NO_BACKGROUND =
      List.of(
          "--disable-background-timer-throttling",
          "--disable-backgrounding-occluded-windows",
          "--disable-renderer-backgrounding");

  private final Path executable = Setup.findOrDownload();
  private final Path profile = Confinement.of(executable).temporaryFolder("samovar-bench-");
  private final Browser browser;

  ScratchBrowser() {
    List<String> arguments = new ArrayList<>(BrowserArguments.loopbackOnly(List.of()));
    arguments.addAll(NO_BACKGROUND);
    browser = Browser.launch(executable, profile, true, arguments);
  }

  /** Loads an unpacked extension, and returns its origin with a slash at the end. */
  String load(Path extension) {
    return "chrome-extension://" + browser.loadExtension(extension) + "/";
  }

  /** Opens a blank window. */
  Tab open() {
    Map<String, ?> window = Map.of("url", "about:blank", "newWindow", true);
    String target =
        Fields.text(browser.cdp().root().call("Target.createTarget", window), "targetId");
    return new Tab(browser.cdp().attach(target));
  }

  /** Returns the live heap of an extension's worker, which must be running, in MB. */
  double workerHeap(String origin) {
    String target =
        Fields.objects(browser.cdp().root().call("Target.getTargets"), "targetInfos").stream()
            .filter(info -> Fields.text(info, "type").equals("service_worker"))
            .filter(info -> Fields.text(info, "url").startsWith(origin))
            .map(info -> Fields.text(info, "targetId"))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("No worker runs at " + origin));
    try (var session = browser.cdp().attach(target)) {
      return new Tab(session).heap();
    }
  }

  String product() {
    return Fields.text(browser.cdp().root().call("Browser.getVersion"), "product");
  }

  int debuggingPort() {
    return browser.endpoint().getPort();
  }

  @Override
  public void close() {
    browser.kill();
    Folders.delete(profile);
  }
}
