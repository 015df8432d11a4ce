package dev.samovar.maven.internal.dev;

import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.ConsoleEntry;
import dev.samovar.browser.internal.ConsoleWatcher;
import dev.samovar.maven.internal.entry.EntryPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.logging.Log;

/** The developer's browser: it holds the newest build, and its consoles go to the terminal. */
public final class DevBrowser implements AutoCloseable {
  private final Browser browser;
  private final Path extension;
  private final List<String> startPages;
  private final Log log;
  private final JavaStacks stacks;
  private final ConsoleWatcher watcher;
  private volatile String id = "";
  private boolean isLoaded;
  private boolean hasStarted;
  private List<OpenPages.Target> parked = List.of();

  /**
   * Takes over a browser that has just started.
   *
   * @param startPages URLs, or files of the extension, to open once it is loaded
   */
  public DevBrowser(Browser browser, Path extension, List<String> startPages, Log log) {
    this.browser = browser;
    this.extension = extension;
    this.startPages = startPages;
    this.log = log;
    this.stacks = new JavaStacks(extension);
    try {
      this.watcher = new ConsoleWatcher(browser, true, this::print);
    } catch (RuntimeException e) {
      browser.kill();
      throw e;
    }
  }

  boolean isOpen() {
    return browser.isOpen();
  }

  /** Makes the browser run what is on disk now, and returns words for what it did. */
  String show(Set<String> changed, List<EntryPoint> entries) throws IOException {
    String manifest = Files.readString(extension.resolve("manifest.json"));
    if (isLoaded && changed.isEmpty()) {
      return "Found nothing to reload";
    }
    stacks.forget();
    if (isLoaded && Change.touchesOnlyPages(changed, entries, manifest)) {
      pages().reloadOwn();
      return "Reloaded the pages (" + names(changed) + ")";
    }
    if (isLoaded) {
      parked = pages().park();
    }
    // Should Chrome refuse it, the next save tries again and the tabs stay parked.
    isLoaded = false;
    id = browser.loadExtension(extension);
    isLoaded = true;
    pages().restore(parked);
    pages().reloadWeb(new ContentScriptSites(manifest), watcher.worlds());
    if (hasStarted) {
      return "Reloaded the extension (" + names(changed) + ")";
    }
    hasStarted = true;
    openStartPages();
    return "Loaded " + origin() + "/";
  }

  @Override
  public void close() {
    browser.close();
  }

  private void openStartPages() {
    for (int i = 0; i < startPages.size(); i++) {
      String page = startPages.get(i).strip();
      Map<String, String> url = Map.of("url", page.contains(":") ? page : origin() + "/" + page);
      if (i == 0) {
        try (CdpSession blank = browser.firstTab()) {
          blank.post("Page.navigate", url);
        }
      } else {
        browser.cdp().root().post("Target.createTarget", url);
      }
    }
  }

  private OpenPages pages() {
    return new OpenPages(browser.cdp(), origin());
  }

  private String origin() {
    return "chrome-extension://" + id;
  }

  private static String names(Set<String> files) {
    return files.size() > 4 ? files.size() + " files" : String.join(", ", files);
  }

  private void print(ConsoleEntry entry) {
    // The worker may speak before Chrome has told us the id.
    if (entry.extension().isEmpty() || !(id.isEmpty() || id.equals(entry.extension()))) {
      return;
    }
    // A web page's text may reach a content script's log, and must not drive the terminal.
    String text = entry.text().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "");
    String line = "[" + entry.context() + "] " + stacks.translate(text);
    switch (entry.level()) {
      case "error", "assert" -> log.error(line);
      case "warning" -> log.warn(line);
      default -> log.info(line);
    }
  }
}
