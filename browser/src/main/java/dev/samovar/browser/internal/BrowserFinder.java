package dev.samovar.browser.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a browser: by setting, on PATH, where installers put one, or among Playwright's. */
public final class BrowserFinder {
  private static final String HOW_TO_SET =
      "Install Chrome or Chromium "
          + BrowserVersion.MINIMUM
          + " or newer, or name its executable with -Dsamovar.browser=… or the SAMOVAR_BROWSER"
          + " environment variable.";
  private static final List<String> FLATPAKS =
      List.of("org.chromium.Chromium", "com.google.Chrome");
  private static final Pattern FOLDER_OF_PLAYWRIGHT = Pattern.compile("chromium-(\\d{1,9})");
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
    // Windows ignores the case of these names, and Git Bash passes some of them on in capitals.
    this.environment = isWindows() ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new TreeMap<>();
    this.environment.putAll(environment);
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

  /**
   * Finds the named browser, or else the first that runs and is new enough. A setting that names
   * nothing, or a browser that is too old, is an error and not a hint.
   */
  public Optional<Path> find(@Nullable String setting) {
    if (setting != null && !setting.isBlank()) {
      return Optional.of(named("samovar.browser", setting));
    }
    String variable = environment.getOrDefault("SAMOVAR_BROWSER", "");
    if (!variable.isBlank()) {
      return Optional.of(named("SAMOVAR_BROWSER", variable));
    }
    return installed().stream()
        .filter(browser -> BrowserVersion.of(browser).objection().isEmpty())
        .findFirst();
  }

  /** Says what is wrong with each browser that {@link #find} passed over, and what to do. */
  public String advice() {
    StringBuilder advice = new StringBuilder(HOW_TO_SET);
    for (Path browser : installed()) {
      BrowserVersion.of(browser)
          .objection()
          .ifPresent(why -> advice.append("\n  ").append(browser).append(' ').append(why));
    }
    return advice.toString();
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

  private List<Path> installed() {
    return Stream.of(COMMANDS.stream().flatMap(this::onPath), usualPlaces(), playwrightsOwn())
        .flatMap(places -> places)
        .filter(BrowserFinder::isProgram)
        .distinct()
        .toList();
  }

  private Path named(String setting, String value) {
    String name = unquoted(value);
    Path browser =
        Stream.of(name, withExtension(name))
            .flatMap(spelling -> path(spelling).stream())
            .map(BrowserFinder::insideBundle)
            .filter(BrowserFinder::isProgram)
            .findFirst()
            .or(() -> command(name))
            .map(Path::toAbsolutePath)
            .orElseThrow(
                () ->
                    new BrowserException(
                        setting
                            + " is \""
                            + name
                            + "\", which is neither an executable file nor a command on PATH. Name"
                            + " the executable of Chrome or Chromium, or remove the setting."));
    BrowserVersion version = BrowserVersion.of(browser);
    if (version.isTooOld()) {
      throw new BrowserException(
          "%s names %s, which %s Update it, name another, or remove the setting."
              .formatted(setting, browser, version.objection().orElseThrow()));
    }
    return browser;
  }

  private Stream<Path> onPath(String command) {
    String file = withExtension(command);
    return Arrays.stream(environment.getOrDefault("PATH", "").split(isWindows() ? ";" : ":"))
        .filter(folder -> !folder.isBlank())
        .flatMap(folder -> path(unquoted(folder) + File.separator + file).stream());
  }

  private String withExtension(String command) {
    return isWindows() && !command.toLowerCase(Locale.ROOT).endsWith(".exe")
        ? command + ".exe"
        : command;
  }

  private Stream<Path> usualPlaces() {
    if (isWindows()) {
      return Stream.of("Chromium", "Google/Chrome")
          .flatMap(
              product ->
                  Stream.of("LOCALAPPDATA", "ProgramFiles", "ProgramW6432", "ProgramFiles(x86)")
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
    Path usersData = folderIn("XDG_DATA_HOME").orElse(home.resolve(".local/share"));
    return Stream.concat(
        Stream.of("usr/bin/chromium", "opt/google/chrome/chrome", "snap/bin/chromium")
            .map(root::resolve),
        Stream.of(usersData, root.resolve("var/lib"))
            .flatMap(
                data -> FLATPAKS.stream().map(id -> data.resolve("flatpak/exports/bin/" + id))));
  }

  /** Returns the newest first. Each version of Playwright leaves a browser of its own behind. */
  private Stream<Path> playwrightsOwn() {
    Path browsers =
        folderIn("PLAYWRIGHT_BROWSERS_PATH").orElse(cacheFolder().resolve("ms-playwright"));
    try (Stream<Path> folders = Files.list(browsers)) {
      return folders
          .filter(folder -> revision(folder) > 0)
          .sorted(Comparator.comparing(BrowserFinder::revision).reversed())
          .toList()
          .stream()
          .flatMap(BrowserFinder::executablesIn);
    } catch (IOException noneInstalled) {
      return Stream.empty();
    }
  }

  private static int revision(Path folder) {
    Matcher name = FOLDER_OF_PLAYWRIGHT.matcher(Objects.toString(folder.getFileName()));
    return name.matches() ? Integer.parseInt(name.group(1)) : 0;
  }

  private static Stream<Path> executablesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder, 5)) {
      return files
          .filter(file -> EXECUTABLES_OF_PLAYWRIGHT.contains(Objects.toString(file.getFileName())))
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.empty();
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
