package dev.samovar.maven.internal.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that one build reports them all, each once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  /** Adds a problem that fails the build. */
  public void error(String place, String message) {
    found.add(new Problem(true, place, message));
  }

  /** Adds a problem that lets the build go on. */
  public void warning(String place, String message) {
    found.add(new Problem(false, place, message));
  }

  /** Adds what another collected. */
  public void addAll(Problems others) {
    found.addAll(others.found);
  }

  /** Returns whether the build has failed. */
  public boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** Returns the problems in the order found. */
  public List<Problem> list() {
    return List.copyOf(found);
  }
}
