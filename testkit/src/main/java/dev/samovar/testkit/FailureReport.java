package dev.samovar.testkit;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import dev.samovar.browser.internal.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Saves what explains a failed test: consoles, a screenshot of each page, and the trace. */
final class FailureReport {
  private FailureReport() {}

  /** Returns the folder. Whatever a broken browser cannot give is noted with the consoles. */
  static Path save(
      String test, List<String> console, Supplier<Pages> pages, List<Path> earlierTraces) {
    Path folder = Path.of("target", "samovar-failures").resolve(test).toAbsolutePath();
    List<String> lines = new ArrayList<>(console);
    try {
      Folders.delete(folder);
      Files.createDirectories(folder);
      for (int i = 0; i < earlierTraces.size(); i++) {
        Files.copy(
            earlierTraces.get(i), folder.resolve("trace-before-restart-" + (i + 1) + ".zip"));
      }
      try {
        pages.get().saveTrace(folder.resolve("trace.zip"));
        // The newest first, since a popup closes when another page comes to the front.
        List<Page> open = pages.get().all();
        for (int i = open.size() - 1; i >= 0; i--) {
          lines.add(screenshot(open.get(i), folder, "page-" + (open.size() - i) + ".png"));
        }
      } catch (PlaywrightException e) {
        lines.add("The browser gave no trace or screenshots: " + e.getMessage());
      }
      Files.writeString(folder.resolve("console.txt"), String.join("\n", lines) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  private static String screenshot(Page page, Path folder, String name) {
    try {
      // A tab in the background draws nothing.
      page.bringToFront();
      page.screenshot(
          new Page.ScreenshotOptions().setPath(folder.resolve(name)).setTimeout(10_000));
      return name + " shows " + page.url();
    } catch (PlaywrightException e) {
      return "No screenshot could be taken of " + page.url();
    }
  }
}
