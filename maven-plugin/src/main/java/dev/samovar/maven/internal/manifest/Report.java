package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.function.BiConsumer;
import tools.jackson.databind.JsonNode;

/**
 * Reports the faults of one JSON file at their lines. An error is what Chrome refuses to load. A
 * warning is what it loads but drops or misreads, or what only the Web Store refuses.
 */
record Report(JsonFile json, Problems problems) {
  void error(String pointer, String message) {
    problems.error(json.place(pointer), message);
  }

  void warning(String pointer, String message) {
    problems.warning(json.place(pointer), message);
  }

  /** Reports a fault that Chrome refuses in some places and tolerates in others. */
  void fault(boolean isRefused, String pointer, String message) {
    if (isRefused) {
      error(pointer, message);
    } else {
      warning(pointer, message);
    }
  }

  JsonNode at(String pointer) {
    return json.root().at(pointer);
  }

  boolean has(String pointer) {
    return !at(pointer).isMissingNode();
  }

  /** Visits each string that the patterns of {@link JsonFile#strings} find, with its pointer. */
  void eachString(BiConsumer<String, String> visitor, String... patterns) {
    json.strings(patterns).forEach(visitor);
  }
}
