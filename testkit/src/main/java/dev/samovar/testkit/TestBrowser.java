package dev.samovar.testkit;

import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.ConsoleWatcher;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.HiddenPage;
import dev.samovar.browser.internal.Setup;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One profile and the browser that runs on it, across restarts. */
final class TestBrowser {
  /** Tabs in the background would otherwise run their timers once a second. */
  private static final List<String> STEADY_TIMING =
      List.of(
          "--disable-background-timer-throttling",
          "--disable-backgrounding-occluded-windows",
          "--disable-renderer-backgrounding",
          "--disable-hang-monitor",
          "--disable-ipc-flooding-protection",
          "--disable-popup-blocking",
          "--allow-pre-commit-input",
          "--force-color-profile=srgb",
          "--disable-features=HttpsUpgrades,PaintHolding");

  record Settings(List<String> arguments, boolean idleShutdown, boolean traced) {}

  private record Run(Browser process, ConsoleWatcher watcher, ServiceWorkers workers) {}

  private final Settings settings;
  private final Path home;
  private final BrowserConsole console = new BrowserConsole(() -> watcher().flush());
  private final List<LoadedExtension> extensions = new ArrayList<>();
  private final List<Path> earlierTraces = new ArrayList<>();
  private Run run;
  private @Nullable Pages pages;
  private @Nullable LocalWeb web;
  private boolean discarded;

  private TestBrowser(Settings settings, Path home) {
    this.settings = settings;
    this.home = home;
    this.run = start(settings, home, console);
  }

  /** Returns the first of the extensions. */
  static LoadedExtension launch(Settings settings, List<Path> folders) {
    folders.forEach(InstalledCopy::requireExtension);
    Path home = Confinement.of(Setup.findOrDownload()).temporaryFolder("samovar-test-");
    TestBrowser browser = null;
    try {
      browser = new TestBrowser(settings, home);
      for (Path folder : folders) {
        Path copy = home.resolve("extension-" + browser.extensions.size());
        browser.extensions.add(
            new LoadedExtension(browser, new InstalledCopy(browser, folder, copy)));
      }
      return browser.extensions.get(0);
    } catch (RuntimeException | AssertionError e) {
      if (browser != null) {
        browser.discard();
      }
      Folders.delete(home);
      throw e;
    }
  }

  private static Run start(Settings settings, Path home, BrowserConsole console) {
    Browser process =
        Browser.launch(
            Setup.findOrDownload(),
            home.resolve("profile"),
            !Boolean.getBoolean("samovar.headed"),
            Stream.of(STEADY_TIMING, PermissionPrompt.ARGUMENTS, settings.arguments())
                .flatMap(List::stream)
                .toList());
    try {
      ConsoleWatcher watcher = new ConsoleWatcher(process, !settings.idleShutdown(), console::add);
      watcher.onRevoked(console::revoke);
      ServiceWorkers workers =
          new ServiceWorkers(
              HiddenPage.open(process.cdp(), "about:blank"),
              settings.idleShutdown() ? console::add : error -> {});
      return new Run(process, watcher, workers);
    } catch (RuntimeException e) {
      process.kill();
      throw e;
    }
  }

  Browser process() {
    return run.process();
  }

  Cdp cdp() {
    return run.process().cdp();
  }

  ConsoleWatcher watcher() {
    return run.watcher();
  }

  ServiceWorkers workers() {
    return run.workers();
  }

  PermissionPrompt permissionPrompt() {
    return new PermissionPrompt(home.resolve("profile"));
  }

  BrowserConsole console() {
    return console;
  }

  List<LoadedExtension> extensions() {
    return extensions;
  }

  /** Connects on first use, so that a test with no page does not pay for Playwright. */
  Pages pages() {
    if (pages == null) {
      URI endpoint = run.process().endpoint();
      pages =
          new Pages(
              settings.idleShutdown() ? WorkerHidingRelay.to(endpoint) : endpoint,
              settings.traced(),
              run.process().confinement().hidesFolders() ? home.resolve("playwright") : null);
    }
    return pages;
  }

  LocalWeb web() {
    if (web == null) {
      web = new LocalWeb(this::cdp);
    }
    return web;
  }

  void restart() {
    watcher().flush();
    Path trace = home.resolve("trace-" + earlierTraces.size() + ".zip");
    if (pages != null) {
      pages.saveTrace(trace);
    }
    if (Files.exists(trace)) {
      earlierTraces.add(trace);
    }
    disconnectPages();
    console.excuseErrorsDuring(run.process()::close);
    List<LoadedExtension> forgotten =
        extensions.stream()
            .filter(extension -> !Profiles.keepInstalled(home.resolve("profile"), extension.id()))
            .toList();
    run = start(settings, home, console);
    if (web != null) {
      web.connect();
    }
    extensions.forEach(extension -> extension.installed().watchForOffscreenDocument());
    forgotten.forEach(LoadedExtension::reload);
    extensions.forEach(extension -> extension.evaluate("0"));
  }

  void beginTest() {
    if (pages != null) {
      pages.keepOpenPages();
    }
  }

  /** Fails on uncaught errors, reports a failure of either kind, and tidies up for another test. */
  void endTest(String name, boolean failed, boolean more) {
    if (discarded) {
      return;
    }
    Optional<String> errors = console.takeErrors();
    String saved = "";
    if (failed || errors.isPresent()) {
      Path folder = FailureReport.save(name, console.messages(), this::pages, earlierTraces);
      saved = "Screenshots, trace and consoles: " + folder;
      System.err.println(saved);
    }
    if (more) {
      tidy();
    }
    if (errors.isPresent()) {
      throw new AssertionError("Uncaught in the browser:" + errors.get() + "\n" + saved);
    }
  }

  void close(String name) {
    try {
      endTest(name, false, false);
    } finally {
      discard();
    }
  }

  void discard() {
    discarded = true;
    try {
      disconnectPages();
    } finally {
      run.process().kill();
      if (web != null) {
        web.close();
      }
      Folders.delete(home);
    }
  }

  private void tidy() {
    console.reset();
    earlierTraces.clear();
    if (pages != null) {
      pages.closeOpenedPages();
      pages.dropTrace();
    }
  }

  private void disconnectPages() {
    if (pages != null) {
      pages.disconnect();
      pages = null;
    }
  }
}
