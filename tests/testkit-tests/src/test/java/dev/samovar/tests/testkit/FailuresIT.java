package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs tests that ought to fail, and looks at how they did. */
class FailuresIT {
  private static Map<String, Throwable> failures;

  @BrowserTest(extension = Probe.FOLDER, sharedBrowser = true)
  static class Doomed {
    private static final String REJECT = "void Promise.reject(new Error('nobody caught this'))";

    @Test
    void worker(LoadedExtension extension) {
      extension.worker().evaluate(REJECT);
    }

    @Test
    void page(LoadedExtension extension) {
      extension.openPage("page.html").locator("button").click();
    }

    @Test
    void popup(LoadedExtension extension) {
      extension.openPopup().locator("button").click();
    }

    @Test
    void sidePanel(LoadedExtension extension) {
      extension.openSidePanel().locator("button").click();
    }

    @Test
    void offscreen(LoadedExtension extension) {
      extension.evaluate(
          "chrome.offscreen.createDocument({url: 'page.html?off', reasons: ['BLOBS'], justification: 'x'})");
      extension.waitForPage("page.html?off").evaluate(REJECT);
      awaitError(extension);
      extension.evaluate("chrome.offscreen.closeDocument()");
    }

    @Test
    void contentScript(LoadedExtension extension) {
      Page news = extension.openTab(extension.web().impersonate("http://news.test/", "<p>News"));
      extension.evaluateInContentScript(news, REJECT);
    }

    @Test
    void webWorker(LoadedExtension extension) {
      extension.openPage("page.html").evaluate("void new Worker('failing.js')");
      awaitError(extension);
    }

    @Test
    void assertion(LoadedExtension extension) {
      Page page = extension.openPage("page.html");
      page.evaluate("console.warn('a clue')");
      assertThat(page.title()).isEqualTo("Another title");
    }

    @Test
    void innocent(LoadedExtension extension) {
      extension.openPage("page.html").evaluate("console.error('handled')");
    }

    private static void awaitError(LoadedExtension extension) {
      Wait.until(
          "it is logged", () -> extension.console().messages().toString().contains("nobody"));
    }
  }

  @BeforeAll
  static void run() {
    failures = Failures.of(Doomed.class);
  }

  @ParameterizedTest
  @CsvSource({
    "worker, [worker], nobody caught this",
    "page, [page.html], Probe page failed",
    "popup, [popup.html], Probe popup failed",
    "sidePanel, [panel.html], Probe panel failed",
    "offscreen, [page.html?off], nobody caught this",
    "contentScript, [content script in http://news.test/], nobody caught this",
    "webWorker, [failing.js], nobody caught this"
  })
  void anUncaughtErrorFailsItsTest(String test, String context, String message) {
    assertThat(failures.get(test))
        .hasMessageStartingWith("Uncaught in the browser:")
        .hasMessageContaining(context + " error: Uncaught Error: " + message);
  }

  @Test
  void aLoggedErrorAndTheErrorsOfOtherTestsDoNot() {
    assertThat(failures).hasSize(8).doesNotContainKey("innocent");
  }

  @Test
  void aFailureLeavesScreenshotTraceAndConsoles() throws IOException {
    Path folder = Path.of("target/samovar-failures/Doomed/assertion");

    assertThat(failures.get("assertion")).hasMessageContaining("Another title");
    assertThat(folder.resolve("console.txt"))
        .content()
        .contains("[page.html] warning: a clue")
        .containsPattern("page-\\d.png shows chrome-extension://.*/page.html");
    assertThat(ImageIO.read(folder.resolve("page-1.png").toFile()).getWidth()).isPositive();
    try (ZipFile trace = new ZipFile(folder.resolve("trace.zip").toFile())) {
      assertThat(trace.getInputStream(trace.getEntry("trace.trace")).readAllBytes())
          .asString()
          .contains("Probe page");
    }
  }
}
