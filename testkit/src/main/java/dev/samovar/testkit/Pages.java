package dev.samovar.testkit;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.Tracing;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.samovar.browser.internal.HiddenPage;
import dev.samovar.browser.internal.PlaywrightDriver;
import dev.samovar.browser.internal.Polling;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Playwright's view of one run of a browser. */
final class Pages {
  /** A Playwright is slow to start and not thread-safe, so each browser borrows one. */
  private static final Queue<Playwright> IDLE = new ConcurrentLinkedQueue<>();

  static {
    // Playwright's 5 s are too few on a busy machine. A test may still set its own.
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
  }

  private final Playwright playwright;
  private final Browser connection;
  private final BrowserContext context;
  private final boolean traced;
  private final List<Page> opened = new ArrayList<>();

  /**
   * Connects to a browser.
   *
   * @param sharedFolder a folder that the browser can use, if it cannot use them all
   */
  Pages(URI endpoint, boolean traced, @Nullable Path sharedFolder) {
    this.traced = traced;
    playwright = Optional.ofNullable(IDLE.poll()).orElseGet(PlaywrightDriver::start);
    double patience = (double) Polling.PATIENCE.toMillis();
    var options = new BrowserType.ConnectOverCDPOptions().setIsLocal(true).setTimeout(patience);
    if (sharedFolder != null) {
      // Such a browser would save downloads in its own /tmp, and fail to read a file to upload.
      // To a browser that is not local, Playwright sends a file's contents and not its path.
      options.setArtifactsDir(sharedFolder).setIsLocal(false);
    }
    connection = playwright.chromium().connectOverCDP(endpoint.toString(), options);
    context = connection.contexts().get(0);
    context.setDefaultTimeout(patience);
    if (traced) {
      context.tracing().start(new Tracing.StartOptions().setSnapshots(true));
    }
  }

  BrowserContext context() {
    return context;
  }

  /** The pages that the extension or the test opened, which leaves out the kit's own. */
  List<Page> all() {
    // Playwright learns of new pages only during a call.
    context.cookies("http://localhost/");
    return visible();
  }

  Page open(String url) {
    Page page = closedAfterTest(context.newPage());
    page.navigate(url);
    return page;
  }

  Page closedAfterTest(Page page) {
    opened.add(page);
    return page;
  }

  /** Waits until a page that passes the test has loaded. */
  Page await(String what, Predicate<Page> wanted) {
    // Catches up first, or a page that has closed could pass.
    all();
    try {
      context.waitForCondition(() -> visible().stream().anyMatch(wanted));
    } catch (TimeoutError e) {
      List<String> urls = visible().stream().map(Page::url).toList();
      throw new AssertionError("Timed out waiting for " + what + ". The open pages: " + urls, e);
    }
    Page page = visible().stream().filter(wanted).findFirst().orElseThrow();
    page.waitForLoadState();
    return page;
  }

  /** Keeps the pages opened so far, which belong to the class rather than to one test. */
  void keepOpenPages() {
    opened.clear();
  }

  void closeOpenedPages() {
    if (!opened.isEmpty() && opened.containsAll(all())) {
      // The window would close with its last tab.
      context.newPage();
    }
    opened.forEach(Page::close);
    opened.clear();
  }

  /** Saves what was traced since the last call, and goes on tracing. */
  void saveTrace(Path file) {
    nextTrace(new Tracing.StopChunkOptions().setPath(file));
  }

  void dropTrace() {
    nextTrace(new Tracing.StopChunkOptions());
  }

  void disconnect() {
    try {
      connection.close();
      IDLE.add(playwright);
    } catch (PlaywrightException broken) {
      playwright.close();
    }
  }

  private void nextTrace(Tracing.StopChunkOptions options) {
    if (traced) {
      context.tracing().stopChunk(options);
      context.tracing().startChunk();
    }
  }

  private List<Page> visible() {
    return context.pages().stream().filter(page -> !HiddenPage.isAt(page.url())).toList();
  }
}
