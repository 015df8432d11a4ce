package dev.samovar.browser.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Makes sure that there is a browser. The scripts in {@code bin/} run this first. */
public final class Setup {
  private static final String NONE =
      "Found no working Chrome or Chromium of version " + BrowserVersion.MINIMUM + " or newer. ";

  private Setup() {}

  /**
   * Installs a browser if there is none, and prints its path. It starts the browser once, so that
   * one that cannot start is reported here and not by every test.
   */
  public static void main(String[] args) throws IOException {
    try {
      Path executable = findOrInstall();
      System.out.println("Browser: " + executable);
      Path profile = Confinement.of(executable).temporaryFolder("samovar-setup-");
      try {
        Browser.launch(executable, profile, true, BrowserArguments.loopbackOnly(List.of())).kill();
      } finally {
        Folders.delete(profile);
      }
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
      System.err.println(NONE + "Installing Debian's chromium with apt.");
      String apt = finder.command("apt-get").orElseThrow().toString();
      ProcessBuilder install =
          new ProcessBuilder(apt, "install", "-y", "--no-install-recommends", "chromium");
      install.environment().put("DEBIAN_FRONTEND", "noninteractive");
      run(new ProcessBuilder(apt, "update"));
      run(install);
    }
    if (finder.find().isEmpty()) {
      System.err.println(NONE + "Downloading Playwright's own Chromium.");
      run(download.get());
    }
    return finder
        .find()
        .orElseThrow(
            () ->
                new BrowserException(
                    "Found no browser to use, and could not download one. " + finder.advice()));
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
