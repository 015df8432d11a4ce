package dev.samovar.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.HiddenPage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An extension as the browser has it. It runs from a copy, because its id comes from its path and
 * must survive an upgrade, and because Chrome writes rule indexes into the folder.
 */
final class InstalledCopy {
  private final TestBrowser browser;
  private final Path copy;
  private Path source;
  private String id = "";
  private @Nullable CdpSession hiddenPage;

  InstalledCopy(TestBrowser browser, Path source, Path copy) {
    this.browser = browser;
    this.source = source;
    this.copy = copy;
    install(source);
  }

  static void requireExtension(Path folder) {
    if (!Files.isRegularFile(folder.resolve("manifest.json"))) {
      throw new IllegalArgumentException(
          folder.toAbsolutePath()
              + " holds no manifest.json. Build the extension first: \"mvn verify\" does, before it"
              + " runs the tests whose names end in IT.");
    }
  }

  String id() {
    return id;
  }

  String origin() {
    return "chrome-extension://" + id + "/";
  }

  void reload() {
    install(source);
  }

  void install(Path folder) {
    requireExtension(folder);
    browser.watcher().flush();
    source = folder;
    Folders.replace(copy, folder);
    watchForOffscreenDocument();
    long mark = browser.workers().mark();
    id = browser.process().loadExtension(copy);
    if (hasWorker()) {
      browser.workers().awaitInstall(origin(), mark);
    }
  }

  /** Playwright takes an offscreen document for a page only if it is there to see it open. */
  void watchForOffscreenDocument() {
    try {
      if (Files.readString(copy.resolve("manifest.json"), ISO_8859_1).contains("\"offscreen\"")) {
        browser.pages();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asks the browser, which alone knows all that a manifest may look like. */
  boolean hasWorker() {
    return Boolean.TRUE.equals(
        evaluate("!!chrome.runtime.getManifest().background?.service_worker", null));
  }

  @Nullable Object evaluate(String script, @Nullable Object argument) {
    if (hiddenPage == null || !HiddenPage.isAlive(hiddenPage)) {
      hiddenPage = HiddenPage.of(browser.cdp(), origin());
    }
    return Scripts.evaluate(hiddenPage, script, argument, Map.of("userGesture", true));
  }
}
