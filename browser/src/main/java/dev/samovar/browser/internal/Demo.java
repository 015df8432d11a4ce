package dev.samovar.browser.internal;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Shows an unpacked extension in a throw-away profile: the logic of {@code bin/demo}. */
public final class Demo {
  private static final String USAGE =
      """
      Usage: Demo EXTENSION_FOLDER PAGE SCREENSHOT [READY_SELECTOR]
        PAGE            a URL such as chrome://newtab/, or a file of the extension
        SCREENSHOT      where the picture goes when there is no display
        READY_SELECTOR  a CSS selector that matches once the page is worth a picture\
      """;

  private Demo() {}

  /** Runs until the window is closed; with no display, until the screenshot is saved. */
  public static void main(String[] args) throws IOException {
    if (args.length < 3 || args.length > 4) {
      System.err.println(USAGE);
      System.exit(2);
    }
    try {
      run(
          Path.of(args[0]).toAbsolutePath().normalize(),
          args[1],
          Path.of(args[2]).toAbsolutePath().normalize(),
          args.length > 3 ? args[3] : "body *",
          System.out);
    } catch (BrowserException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void run(
      Path extension, String page, Path screenshot, String ready, PrintStream out)
      throws IOException {
    if (!Files.isRegularFile(extension.resolve("manifest.json"))) {
      throw new BrowserException(extension + " holds no manifest.json. Build the extension first.");
    }
    Path executable = Setup.findOrInstall();
    boolean headless = !BrowserFinder.onThisMachine().hasDisplay();
    // A screenshot should not depend on the network.
    List<String> arguments = headless ? BrowserArguments.loopbackOnly(List.of()) : List.of();
    Path profile = Confinement.of(executable).temporaryFolder("samovar-demo-");
    try (Browser browser = Browser.launch(executable, profile, headless, arguments)) {
      CdpSession tab = browser.firstTab();
      String id = browser.loadExtension(extension);
      String url = page.contains("://") ? page : "chrome-extension://" + id + "/" + page;
      String failure = Fields.text(tab.call("Page.navigate", Map.of("url", url)), "errorText");
      if (!failure.isEmpty()) {
        throw new BrowserException("Could not open " + page + ": " + failure);
      }
      tab.call("Page.bringToFront");
      out.println("Extension: " + extension);
      if (headless) {
        capture(tab, ready, screenshot);
        out.println("Screenshot: " + screenshot);
      } else {
        tab.close();
        out.println("Close the browser window to stop.");
        Polling.holdsWithin(Duration.ofDays(365), () -> !browser.isOpen());
      }
    } finally {
      Folders.delete(profile);
    }
  }

  private static void capture(CdpSession tab, String ready, Path screenshot) throws IOException {
    String isReady =
        "document.readyState === 'complete' && !!document.querySelector("
            + new JsonPrimitive(ready)
            + ")";
    Polling.until("the page to show " + ready, () -> tab.evaluate(isReady).getAsBoolean());
    // The extension may have opened a tab of its own meanwhile, and a hidden tab draws nothing.
    tab.call("Page.bringToFront");
    tab.evaluate(
        "Promise.allSettled([document.fonts.ready, ...document.getAnimations()"
            + ".filter(a => a.effect.getComputedTiming().endTime < 5000).map(a => a.finished)])"
            + ".then(() => 0)");
    String png = Fields.text(tab.call("Page.captureScreenshot"), "data");
    Files.createDirectories(screenshot.resolveSibling(""));
    Files.write(screenshot, Base64.getDecoder().decode(png));
  }
}
