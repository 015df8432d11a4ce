package dev.samovar.browser.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a browser: by setting, on PATH, where installers put one, or among Playwright's. */
public final class BrowserFinder {
  /** How to name a browser, for error messages. */
  public static final String HOW_TO_SET =
      "Install Chrome or Chromium, or name its executable with -Dsamovar.browser=… or the"
          + " SAMOVAR_BROWSER environment variable.";

  private static final List<String> COMMANDS =
      List.of("chromium", "google-chrome", "google-chrome-stable", "chromium-browser", "chrome");
  private static final List<String> EXECUTABLES_OF_PLAYWRIGHT =
      List.of("chrome", "chrome.exe", "Chromium", "Google Chrome for Testing");

  private final String system;
  private final Map<String, String> environment;
  private final Path home;
  private final Path root;

  BrowserFinder(String system, Map<String, String> environment, Path home, Path root) {
    this.system = system.toLowerCase(Locale.ROOT);
    this.environment = environment;
    this.home = home;
    this.root = root;
  }

  /** A finder for the machine that this JVM runs on. */
  public static BrowserFinder onThisMachine() {
    return new BrowserFinder(
        System.getProperty("os.name"),
        System.getenv(),
        Path.of(System.getProperty("user.home")),
        Path.of("/"));
  }

  /** Finds the browser that the {@code samovar.browser} system property names, or any other. */
  public Optional<Path> find() {
    return find(System.getProperty("samovar.browser"));
  }

  /** Finds the named browser, or any. A setting that names nothing is an error, not a hint. */
  public Optional<Path> find(@Nullable String setting) {
    if (setting != null && !setting.isBlank()) {
      return Optional.of(named("samovar.browser", setting));
    }
    String variable = environment.getOrDefault("SAMOVAR_BROWSER", "");
    if (!variable.isBlank()) {
      return Optional.of(named("SAMOVAR_BROWSER", variable));
    }
    return Stream.concat(COMMANDS.stream().flatMap(this::onPath), usualPlaces())
        .filter(BrowserFinder::isProgram)
        .findFirst()
        .or(this::playwrightsOwn);
  }

  /** Whether a browser can open a window here. */
  public boolean hasDisplay() {
    return isWindows()
        || isMac()
        || !environment.getOrDefault("DISPLAY", "").isEmpty()
        || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  /** The folder in which this user's programs keep what they can fetch or build again. */
  Path cacheFolder() {
    if (isMac()) {
      return home.resolve("Library/Caches");
    }
    return isWindows()
        ? folderIn("LOCALAPPDATA").orElse(home.resolve("AppData/Local"))
        : folderIn("XDG_CACHE_HOME").orElse(home.resolve(".cache"));
  }

  Optional<Path> command(String name) {
    return onPath(name).filter(BrowserFinder::isProgram).findFirst();
  }

  private Path named(String setting, String value) {
    String name = unquoted(value);
    return path(name)
        .map(BrowserFinder::insideBundle)
        .filter(BrowserFinder::isProgram)
        .or(() -> command(name))
        .map(Path::toAbsolutePath)
        .orElseThrow(
            () ->
                new BrowserException(
                    setting
                        + " is \""
                        + name
                        + "\", which is neither an executable file nor a command on PATH. Name the"
                        + " executable of Chrome or Chromium, or remove the setting."));
  }

  private Stream<Path> onPath(String command) {
    String file = isWindows() && !command.endsWith(".exe") ? command + ".exe" : command;
    String folders = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Arrays.stream(folders.split(File.pathSeparator))
        .filter(folder -> !folder.isBlank())
        .flatMap(folder -> path(unquoted(folder) + File.separator + file).stream());
  }

  private Stream<Path> usualPlaces() {
    if (isWindows()) {
      return Stream.of("Chromium", "Google/Chrome")
          .flatMap(
              product ->
                  Stream.of("LOCALAPPDATA", "ProgramFiles", "ProgramFiles(x86)")
                      .flatMap(variable -> folderIn(variable).stream())
                      .map(folder -> folder.resolve(product + "/Application/chrome.exe")));
    }
    if (isMac()) {
      return Stream.of("Chromium", "Google Chrome", "Google Chrome for Testing")
          .flatMap(
              product ->
                  Stream.of(root, home)
                      .map(folder -> folder.resolve("Applications/" + product + ".app"))
                      .map(BrowserFinder::insideBundle));
    }
    return Stream.of("usr/bin/chromium", "opt/google/chrome/chrome").map(root::resolve);
  }

  private Optional<Path> playwrightsOwn() {
    Path browsers =
        folderIn("PLAYWRIGHT_BROWSERS_PATH").orElse(cacheFolder().resolve("ms-playwright"));
    try (Stream<Path> files = Files.walk(browsers, 6)) {
      return files
          .filter(file -> browsers.relativize(file).toString().startsWith("chromium-"))
          .filter(file -> EXECUTABLES_OF_PLAYWRIGHT.contains(Objects.toString(file.getFileName())))
          .filter(BrowserFinder::isProgram)
          .max(Comparator.naturalOrder());
    } catch (IOException noneInstalled) {
      return Optional.empty();
    }
  }

  /** What macOS users call the browser is a folder, {@code Name.app}, around the executable. */
  private static Path insideBundle(Path path) {
    String name = Objects.toString(path.getFileName());
    return name.endsWith(".app")
        ? path.resolve("Contents/MacOS").resolve(name.substring(0, name.length() - 4))
        : path;
  }

  private Optional<Path> folderIn(String variable) {
    return Optional.ofNullable(environment.get(variable))
        .filter(value -> !value.isBlank())
        .flatMap(BrowserFinder::path);
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Windows keeps the quotes of {@code set NAME="a b"} in the value. */
  private static String unquoted(String value) {
    return value.strip().replaceAll("^\"(.*)\"$", "$1");
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  private boolean isWindows() {
    return system.startsWith("windows");
  }

  private boolean isMac() {
    return system.startsWith("mac");
  }
}
