package dev.samovar.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** A worker with one listener and one awaited {@code tabs.query}. */
@BrowserTest(extension = "target/lean", sharedBrowser = true)
class LeanWorkerIT {
  private static final Path SCRIPT = Path.of("target/lean/worker.js");

  @Test
  void anAwaitingListenerWakesAStoppedWorker(LoadedExtension extension) {
    extension.evaluate("chrome.tabs.create({url: 'about:blank', pinned: true})");
    extension.worker().stop();
    assertThat(extension.worker().isRunning()).isFalse();
    extension.fireAlarm("tea");
    Wait.untilEquals("tea1", () -> extension.evaluate("chrome.action.getBadgeText({})"));
  }

  @Test
  void itIsAtMostNineKilobytesGzipped() throws IOException {
    ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzipped)) {
      Files.copy(SCRIPT, out);
    }
    assertThat(gzipped.size()).isLessThanOrEqualTo(9_000);
  }

  @Test
  void unusedBindingsAreNotInIt() throws IOException {
    assertThat(Files.readString(SCRIPT))
        .contains("query", "pinned")
        .doesNotContain("bookmarks", "captureVisibleTab", "autoDiscardable", "clearAll");
  }
}
