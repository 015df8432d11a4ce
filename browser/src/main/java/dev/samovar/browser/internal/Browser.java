package dev.samovar.browser.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A running browser. It never outlives the JVM that started it. */
public final class Browser implements AutoCloseable {
  private static final String LOG = "browser.log";
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroy)));
  }

  private final Process process;
  private final Path profile;
  private final Confinement confinement;
  private final URI endpoint;
  private final Cdp cdp;
  private final List<Cdp> connections = new CopyOnWriteArrayList<>();

  private Browser(Process process, Path profile, Confinement confinement, URI endpoint) {
    this.profile = profile;
    this.confinement = confinement;
    this.process = process;
    this.endpoint = endpoint;
    this.cdp = new Cdp(endpoint);
    connections.add(cdp);
  }

  /**
   * Starts a browser with one blank tab.
   *
   * @param profile a folder that need not exist yet, and that the browser's {@link Confinement}
   *     lets it use
   */
  public static Browser launch(
      Path executable, Path profile, boolean headless, List<String> arguments) {
    Confinement confinement = Confinement.of(executable);
    if (!confinement.canUse(profile)) {
      throw new BrowserException(
          executable + " is a snap or a Flatpak, which cannot use the profile " + profile + ".");
    }
    Path portFile = profile.resolve("DevToolsActivePort");
    Path log = profile.resolve(LOG);
    Process process;
    boolean inDeveloperMode;
    try {
      Files.createDirectories(profile);
      Files.deleteIfExists(portFile);
      inDeveloperMode = DeveloperMode.preset(profile);
      List<String> command = new ArrayList<>(List.of(executable.toString()));
      command.addAll(BrowserArguments.of(profile.toAbsolutePath(), headless, arguments));
      command.add("about:blank");
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().putAll(BrowserArguments.environment(command));
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new BrowserException("Could not start " + executable + ": " + e.getMessage(), e);
    }
    RUNNING.add(process);
    try {
      Polling.until("it to listen", () -> !process.isAlive() || endpointIn(portFile).isPresent());
      URI endpoint =
          endpointIn(portFile)
              .orElseThrow(() -> new BrowserException("It exited with " + process.exitValue()));
      Browser browser = new Browser(process, profile, confinement, endpoint);
      if (!inDeveloperMode) {
        DeveloperMode.enter(browser.cdp);
      }
      return browser;
    } catch (RuntimeException e) {
      kill(process);
      throw new BrowserException(
          StartFailure.explain(executable, String.valueOf(e.getMessage()), read(log)), e);
    }
  }

  /** The connection for commands. */
  public Cdp cdp() {
    return cdp;
  }

  /** Opens a further connection, which sees only its own sessions and closes with the browser. */
  public Cdp connect() {
    Cdp connection = new Cdp(endpoint);
    connections.add(connection);
    return connection;
  }

  /** The WebSocket address of the DevTools protocol. */
  public URI endpoint() {
    return endpoint;
  }

  /**
   * Loads an unpacked extension, or reloads it, and returns its id. Unlike {@code
   * --load-extension}, this works in branded Chrome too. A browser that cannot see the folder gets
   * a copy, which follows changes only when this is called again.
   */
  public String loadExtension(Path folder) {
    String path = visibleCopyOf(folder).toAbsolutePath().normalize().toString();
    try {
      return Fields.text(cdp.root().call("Extensions.loadUnpacked", Map.of("path", path)), "id");
    } catch (BrowserException e) {
      if (!cdp.isOpen()) {
        throw new BrowserException(
            e.getMessage() + ". It wrote:\n" + read(profile.resolve(LOG)), e);
      }
      String reason = String.valueOf(e.getMessage()).replace("Extensions.loadUnpacked: ", "");
      throw new BrowserException(
          reason.contains("Method not available") || reason.contains("wasn't found")
              ? "This browser "
                  + BrowserVersion.tooOld(
                      Fields.text(cdp.root().call("Browser.getVersion"), "product"))
                  + " Update it, or name a newer one with -Dsamovar.browser=…."
              : "Chrome refused the extension: " + reason,
          e);
    }
  }

  /** Returns the folder if this browser can see it, and otherwise a fresh copy that it can. */
  public Path visibleCopyOf(Path folder) {
    Path usable = confinement.usableInsteadOf(folder);
    if (confinement.canUse(folder)) {
      return usable;
    }
    // In the profile, the copy is deleted along with it.
    Path copy = profile.resolve("samovar-copies").resolve(String.valueOf(usable.getFileName()));
    Folders.replace(copy, folder);
    return copy;
  }

  /** Which folders this browser can use. */
  public Confinement confinement() {
    return confinement;
  }

  /** The ids of the open tabs' page targets. */
  public List<String> pages() {
    Map<String, ?> filter = Map.of("filter", List.of(Map.of("type", "page")));
    return Fields.objects(cdp.root().call("Target.getTargets", filter), "targetInfos").stream()
        .filter(target -> !HiddenPage.isAt(Fields.text(target, "url")))
        .map(target -> Fields.text(target, "targetId"))
        .toList();
  }

  /** Attaches to the tab that the browser started with. */
  public CdpSession firstTab() {
    return cdp.attach(Polling.value("the first tab", () -> pages().stream().findFirst()));
  }

  /** Whether it still runs and has a window. On macOS a browser outlives its last window. */
  public boolean isOpen() {
    try {
      return cdp.isOpen() && !pages().isEmpty();
    } catch (BrowserException closing) {
      return false;
    }
  }

  /** Ends the browser in good order, so that its profile is complete on disk. */
  @Override
  public void close() {
    cdp.root().post("Browser.close", Map.of());
    try {
      Polling.holdsWithin(Duration.ofSeconds(30), () -> !process.isAlive());
    } finally {
      kill();
    }
  }

  /** Ends the browser at once, for a profile that is about to be deleted. */
  public void kill() {
    connections.forEach(Cdp::close);
    kill(process);
  }

  private static void kill(Process process) {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
    RUNNING.remove(process);
  }

  private static Optional<URI> endpointIn(Path portFile) {
    List<String> lines = read(portFile).lines().toList();
    return lines.size() < 2
        ? Optional.empty()
        : Optional.of(URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1)));
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException absentOrStillLocked) {
      return "";
    }
  }
}
