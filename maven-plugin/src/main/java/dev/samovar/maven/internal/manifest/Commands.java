package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Checks the keyboard shortcuts under {@code commands}. */
final class Commands {
  private static final int MOST_SHORTCUTS = 4;
  private static final String DEFAULT = "default";
  private static final Set<String> ACTIONS =
      Words.of("_execute_action _execute_browser_action _execute_page_action");
  private static final List<String> PLATFORMS =
      List.of(DEFAULT, "windows", "mac", "linux", "chromeos");

  private final Report manifest;
  private final Map<OperatingSystem, List<String>> shortcuts = new TreeMap<>();

  Commands(Report manifest) {
    this.manifest = manifest;
  }

  void validate() {
    manifest.at("/commands").forEachEntry(this::validateCommand);
    OperatingSystem here = OperatingSystem.ofThisMachine();
    Stream.concat(Stream.of(here), Stream.of(OperatingSystem.values()))
        .filter(system -> shortcutsOn(system).size() > MOST_SHORTCUTS)
        .findFirst()
        .ifPresent(
            system ->
                manifest.fault(
                    system == here,
                    shortcutsOn(system).get(MOST_SHORTCUTS),
                    "Chrome takes at most 4 suggested shortcuts, and this is the fifth on "
                        + system.key()
                        + ". Remove its \"suggested_key\"; users can still assign one."));
  }

  private void validateCommand(String name, JsonNode command) {
    String pointer = JsonFile.child("/commands", name);
    if (name.startsWith("_") && !name.equals("_execute_action")) {
      manifest.warning(
          pointer,
          "Chrome ignores the command \""
              + name
              + "\". Only \"_execute_action\" may start with \"_\"; use that, or another name.");
    } else if (name.equals("_execute_action") && !manifest.has("/action")) {
      manifest.warning(pointer, "There is no action to execute. Add the key \"action\".");
    }
    String at = pointer + "/suggested_key";
    JsonNode suggested = command.path("suggested_key");
    Map<String, String> byPlatform = new LinkedHashMap<>();
    if (suggested.isObject()) {
      suggested.propertyNames().forEach(key -> byPlatform.put(key, JsonFile.child(at, key)));
      requireEverySystem(at, byPlatform.keySet());
    } else if (suggested.isString() && !suggested.asString().isEmpty()) {
      byPlatform.put(DEFAULT, at);
    }
    byPlatform.forEach((platform, key) -> validateShortcut(key, platform, ACTIONS.contains(name)));
    for (OperatingSystem system : OperatingSystem.values()) {
      String key = byPlatform.getOrDefault(system.key(), byPlatform.get(DEFAULT));
      if (key != null && !Shortcut.isMediaKey(manifest.at(key).asString(""))) {
        shortcutsOn(system).add(key);
      }
    }
  }

  private void validateShortcut(String pointer, String platform, boolean opensAction) {
    JsonNode value = manifest.at(pointer);
    if (!PLATFORMS.contains(platform)) {
      manifest.error(
          pointer,
          "Chrome knows no platform \""
              + platform
              + "\". "
              + Spelling.suggest(
                  platform, PLATFORMS, "Use one of " + String.join(", ", PLATFORMS) + "."));
    } else if (value.isString()) {
      Shortcut.fault(value.asString(), platform, opensAction)
          .ifPresent(fault -> manifest.error(pointer, value + " is not a shortcut: " + fault));
    }
  }

  private void requireEverySystem(String pointer, Set<String> platforms) {
    List<String> lacking =
        Stream.of(OperatingSystem.values())
            .map(OperatingSystem::key)
            .filter(system -> !platforms.contains(system) && !platforms.contains(DEFAULT))
            .toList();
    if (!lacking.isEmpty()) {
      manifest.fault(
          lacking.contains(OperatingSystem.ofThisMachine().key()),
          pointer,
          "There is no shortcut for "
              + String.join(", ", lacking)
              + ", where Chrome would not load the extension. Add one under \"default\".");
    }
  }

  /** Returns the pointers of the shortcuts that count towards the limit on a system. */
  private List<String> shortcutsOn(OperatingSystem system) {
    return shortcuts.computeIfAbsent(system, unused -> new ArrayList<>());
  }
}
