package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.Map;
import java.util.TreeMap;

/** The manifest features that an older Chrome would ignore, with the version that brought each. */
final class KeyVersions {
  private KeyVersions() {}

  static void validate(JsonFile json, int minimum, Problems problems) {
    needed(json)
        .forEach(
            (pointer, version) -> {
              if (version > minimum) {
                problems.warning(
                    json.place(pointer),
                    "Chrome before "
                        + version
                        + " ignores this, but \"minimum_chrome_version\" is "
                        + minimum
                        + ". Raise it, or remove it to have it computed.");
              }
            });
  }

  /** Returns the version that each such value in the manifest needs, by its pointer. */
  static Map<String, Integer> needed(JsonFile json) {
    Map<String, Integer> needed = new TreeMap<>();
    if (json.root().has("side_panel")) {
      needed.put("/side_panel", 114);
    }
    if (json.root().has("message_serialization")) {
      needed.put("/message_serialization", 148);
    }
    json.strings("/content_scripts/*/world")
        .forEach(
            (pointer, world) -> {
              if (world.equals("MAIN")) {
                needed.put(pointer, 111);
              }
            });
    return needed;
  }
}
