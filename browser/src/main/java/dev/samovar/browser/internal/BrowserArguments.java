package dev.samovar.browser.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Builds the browser's command line. */
public final class BrowserArguments {
  private static final String DISABLE = "--disable-features=";
  private static final String LANGUAGE = "--lang=";
  private static final List<String> ALWAYS =
      List.of(
          "--remote-debugging-port=0",
          "--enable-unsafe-extension-debugging",
          "--no-first-run",
          "--hide-crash-restore-bubble",
          "--no-default-browser-check",
          "--disable-search-engine-choice-screen",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-default-apps",
          "--disable-sync",
          "--password-store=basic",
          "--use-mock-keychain");
  private static final List<String> HEADLESS =
      List.of(
          "--headless",
          "--window-size=1280,900",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-breakpad",
          "--disable-field-trial-config",
          "--disable-component-extensions-with-background-pages",
          "--hide-scrollbars",
          // Silent, yet a tab that plays sound still counts as audible.
          "--disable-audio-output",
          // Each of these starts a process that nothing will look at.
          DISABLE
              + "WebUIOmniboxPopup,WebUIOmniboxAimPopup,MediaRouter,OptimizationHints,Translate");

  private BrowserArguments() {}

  /**
   * The arguments that keep a browser on this machine.
   *
   * @param mappings rules such as {@code example.com 127.0.0.1:8080}; names under {@code .test}
   *     always lead to loopback
   */
  public static List<String> loopbackOnly(List<String> mappings) {
    StringBuilder rules = new StringBuilder("--host-resolver-rules=");
    mappings.forEach(mapping -> rules.append("MAP ").append(mapping).append(','));
    rules.append("MAP *.test 127.0.0.1,MAP * ~NOTFOUND,EXCLUDE 127.0.0.1,EXCLUDE localhost");
    return List.of(rules.toString(), "--no-proxy-server");
  }

  static List<String> of(Path profile, boolean headless, List<String> extra) throws IOException {
    List<String> arguments = new ArrayList<>(ALWAYS);
    arguments.add("--user-data-dir=" + profile);
    if (headless) {
      arguments.addAll(HEADLESS);
    }
    arguments.addAll(forSystem(System.getProperty("os.name"), isRoot()));
    arguments.addAll(extra);
    // Both count, or one argument given to Maven would drop those that this machine always needs.
    arguments.addAll(split(requireNonNullElse(System.getenv("SAMOVAR_BROWSER_ARGUMENTS"), "")));
    arguments.addAll(split(System.getProperty("samovar.browser.arguments", "")));
    return withFeaturesMerged(arguments);
  }

  static List<String> forSystem(String system, boolean isRoot) {
    if (system.startsWith("Windows")) {
      // Started by an administrator, Chrome would exit and start a copy that we cannot control.
      return List.of("--do-not-de-elevate");
    }
    // Chromium refuses to start its sandbox as root. Other users keep it unless they opt out.
    return isRoot ? List.of("--no-sandbox") : List.of();
  }

  /** Splits before each {@code --}, so that values may hold spaces. */
  public static List<String> split(String arguments) {
    return arguments.isBlank() ? List.of() : Arrays.asList(arguments.strip().split("\\s+(?=--)"));
  }

  /** Chrome reads only the last of each switch that lists features. */
  static List<String> withFeaturesMerged(List<String> arguments) {
    List<String> merged = new ArrayList<>(arguments);
    for (String prefix : List.of("--enable-features=", DISABLE)) {
      List<String> lists = merged.stream().filter(each -> each.startsWith(prefix)).toList();
      if (merged.removeAll(lists)) {
        merged.add(prefix + String.join(",", lists).replace(prefix, ""));
      }
    }
    return merged;
  }

  /** On Linux, Chrome ignores {@code --lang} and takes its language from the environment. */
  static Map<String, String> environment(List<String> arguments) {
    return arguments.stream()
        .filter(argument -> argument.startsWith(LANGUAGE))
        .reduce((earlier, later) -> later)
        .map(last -> Map.of("LANGUAGE", last.substring(LANGUAGE.length()).replace('-', '_')))
        .orElse(Map.of());
  }

  static boolean isRoot() throws IOException {
    Path process = Path.of("/proc/self");
    return Files.isDirectory(process) && Files.getAttribute(process, "unix:uid").equals(0);
  }
}
