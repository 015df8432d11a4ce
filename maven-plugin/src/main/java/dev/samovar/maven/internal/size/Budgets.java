package dev.samovar.maven.internal.size;

import dev.samovar.maven.internal.entry.EntryPoint;
import java.util.Map;

/**
 * The most that scripts may weigh, in gzipped KB of 1,024 bytes; 0 means no limit.
 *
 * @param byName limits for single scripts by file name, such as {@code popup.js}
 */
public record Budgets(double worker, double contentScript, Map<String, Double> byName) {
  /** The limits that hold unless the POM sets others. */
  public static final Budgets DEFAULT = new Budgets(100, 50, Map.of());

  double limit(EntryPoint entry) {
    return byName.getOrDefault(
        fileName(entry),
        switch (entry.host()) {
          case WORKER -> worker;
          case CONTENT_SCRIPT, MAIN_WORLD -> contentScript;
          default -> 0.0;
        });
  }

  static String fileName(EntryPoint entry) {
    return entry.script().substring(entry.script().lastIndexOf('/') + 1);
  }
}
