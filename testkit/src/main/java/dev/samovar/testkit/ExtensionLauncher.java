package dev.samovar.testkit;

import dev.samovar.browser.internal.BrowserArguments;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a browser with an extension, for what {@link BrowserTest} cannot say: two profiles at
 * once, or settings known only at run time. Get one from {@link LoadedExtension#from}.
 */
public final class ExtensionLauncher {
  private final List<Path> extensions = new ArrayList<>();
  private final List<String> arguments = new ArrayList<>();
  private final List<String> hostMappings = new ArrayList<>();
  private String language = "en-US";
  private boolean idleShutdown;
  private boolean traced;

  ExtensionLauncher(Path extension) {
    extensions.add(extension);
  }

  /** Loads another unpacked extension too; see {@link LoadedExtension#others()}. */
  public ExtensionLauncher otherExtension(Path folder) {
    extensions.add(folder);
    return this;
  }

  /** Adds arguments to the browser's command line. */
  public ExtensionLauncher browserArguments(String... more) {
    arguments.addAll(List.of(more));
    return this;
  }

  /** Makes a host name, which may start with {@code *.}, lead to this machine. */
  public ExtensionLauncher host(String name) {
    hostMappings.add(hostName(name) + " 127.0.0.1");
    return this;
  }

  /** Makes a host name lead to one port of this machine, whatever port the URL has. */
  public ExtensionLauncher host(String name, int port) {
    hostMappings.add(hostName(name) + " 127.0.0.1:" + port);
    return this;
  }

  /** See {@link BrowserTest#language()}. */
  public ExtensionLauncher language(String tag) {
    language = tag.replace('_', '-');
    return this;
  }

  /** See {@link BrowserTest#idleShutdown()}. */
  public ExtensionLauncher idleShutdown(boolean allowed) {
    idleShutdown = allowed;
    return this;
  }

  /** Starts a browser on a new profile. Close the result to end it. */
  public LoadedExtension launch() {
    List<String> all = new ArrayList<>(BrowserArguments.loopbackOnly(hostMappings));
    all.addAll(List.of("--lang=" + language, "--accept-lang=" + language));
    all.addAll(arguments);
    TestBrowser.Settings settings = new TestBrowser.Settings(all, idleShutdown, traced);
    return TestBrowser.launch(settings, extensions);
  }

  ExtensionLauncher traced(boolean wanted) {
    traced = wanted;
    return this;
  }

  private static String hostName(String name) {
    if (!name.matches("[\\w*.-]+")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a host name. Leave out scheme, port and path: example.com");
    }
    return name;
  }
}
