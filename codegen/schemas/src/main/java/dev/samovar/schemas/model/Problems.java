package dev.samovar.schemas.model;

import java.util.Set;
import java.util.TreeSet;

/** Collects what is wrong with the schemas, so that one run reports all of it. */
public final class Problems {
  private final Set<String> lines = new TreeSet<>();

  /** Creates an empty collection. */
  public Problems() {}

  /** Notes a problem at a place. */
  public void add(Info where, String message) {
    add(where.file() + ": " + where.path() + ": " + message);
  }

  /** Notes a problem that already starts with its file. */
  public void add(String line) {
    lines.add(line);
  }

  /**
   * Ends the run if there are problems.
   *
   * @throws SchemaException with all of them
   */
  public void check() {
    if (!lines.isEmpty()) {
      throw new SchemaException(
          (lines.size() == 1 ? "1 problem" : lines.size() + " problems")
              + " in the schemas:\n  "
              + String.join("\n  ", lines));
    }
  }
}
