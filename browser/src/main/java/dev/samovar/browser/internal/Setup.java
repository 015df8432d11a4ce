package dev.samovar.browser.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Makes sure that there is a browser. The scripts in {@code bin/} run this first. */
public final class Setup {
  private Setup() {}

  /** Prints the browser's path, after installing one if there is none. */
  public static void main(String[] args) throws IOException {
    try {
      System.out.println("Browser: " + findOrInstall());
    } catch (BrowserException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** Finds a browser or downloads Playwright's own. It never changes the system's packages. */
  public static synchronized Path findOrDownload() {
    return find(
        BrowserFinder.onThisMachine(), false, () -> PlaywrightDriver.installChromium(false));
  }

  static Path findOrInstall() throws IOException {
    BrowserFinder finder = BrowserFinder.onThisMachine();
    boolean hasApt = BrowserArguments.isRoot() && finder.command("apt-get").isPresent();
    return find(finder, hasApt && !isUbuntu(), () -> PlaywrightDriver.installChromium(hasApt));
  }

  static Path find(BrowserFinder finder, boolean useApt, Supplier<ProcessBuilder> download) {
    if (useApt && finder.find().isEmpty()) {
      System.err.println("Found no Chrome or Chromium. Installing Debian's chromium with apt.");
      String apt = finder.command("apt-get").orElseThrow().toString();
      ProcessBuilder install =
          new ProcessBuilder(apt, "install", "-y", "--no-install-recommends", "chromium");
      install.environment().put("DEBIAN_FRONTEND", "noninteractive");
      run(new ProcessBuilder(apt, "update"));
      run(install);
    }
    if (finder.find().isEmpty()) {
      System.err.println("Found no Chrome or Chromium. Downloading Playwright's own Chromium.");
      run(download.get());
    }
    return finder
        .find()
        .orElseThrow(
            () ->
                new BrowserException(
                    "Found no browser, and could not download one. " + BrowserFinder.HOW_TO_SET));
  }

  /** Ubuntu's package of that name only points to a snap. */
  private static boolean isUbuntu() throws IOException {
    Path release = Path.of("/etc/os-release");
    return Files.exists(release) && Files.readAllLines(release).contains("ID=ubuntu");
  }

  /** Ignores the exit status: what counts is whether there is a browser afterwards. */
  private static void run(ProcessBuilder command) {
    try {
      // Copied rather than inherited: Surefire reserves a test JVM's own output for its protocol.
      Process process = command.redirectErrorStream(true).start();
      process.getOutputStream().close();
      process.getInputStream().transferTo(System.err);
      process.waitFor();
    } catch (IOException e) {
      throw new BrowserException("Could not run " + command.command() + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BrowserException("Interrupted while running " + command.command(), e);
    }
  }
}
