package dev.samovar.browser.internal;

import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.impl.driver.Driver;
import com.microsoft.playwright.impl.driver.jar.DriverJar;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Starts Playwright from a driver that is unpacked once per user, not once per JVM (130 MB). */
public final class PlaywrightDriver {
  private static final String DRIVER_FOLDER = "playwright.cli.dir";

  private PlaywrightDriver() {}

  /** Starts Playwright's Node process. */
  public static Playwright start() {
    return Playwright.create(new Playwright.CreateOptions().setEnv(environment()));
  }

  /** The command that downloads Playwright's own Chromium, and as root its system libraries. */
  static ProcessBuilder installChromium(boolean withLibraries) {
    ProcessBuilder install =
        Driver.ensureDriverInstalled(environment(), false).createProcessBuilder();
    install.command().addAll(List.of("install", "--no-shell", "chromium"));
    if (withLibraries) {
      install.command().add("--with-deps");
    }
    return install;
  }

  private static synchronized Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>();
    environment.put("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    // Popups and side panels begin life as targets of the type "other".
    environment.put("PW_CHROMIUM_ATTACH_TO_OTHER", "1");
    String version = Playwright.class.getPackage().getImplementationVersion();
    Path cache = BrowserFinder.onThisMachine().cacheFolder().resolve("samovar");
    Path driver = cache.resolve("playwright-" + version + "-" + System.getProperty("os.arch"));
    boolean usersOwn =
        System.getProperty(DRIVER_FOLDER) != null || System.getenv("PLAYWRIGHT_DRIVER_DIR") != null;
    if (version != null && !usersOwn && (Files.isDirectory(driver) || unpack(cache, driver))) {
      System.setProperty(DRIVER_FOLDER, driver.toString());
    }
    environment.put("NODE_COMPILE_CACHE", cache.resolve("node").toString());
    return environment;
  }

  /** Returns false if the cache cannot be written; Playwright then unpacks a copy for this JVM. */
  private static boolean unpack(Path cache, Path driver) {
    try {
      Path partial = Files.createTempDirectory(Files.createDirectories(cache), "partial-");
      try {
        DriverJar.installDriverTo(partial);
        Files.move(partial, driver, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Folders.delete(partial);
      }
      return true;
    } catch (IOException | URISyntaxException e) {
      // Another JVM may have been quicker.
      return Files.isDirectory(driver);
    }
  }
}
