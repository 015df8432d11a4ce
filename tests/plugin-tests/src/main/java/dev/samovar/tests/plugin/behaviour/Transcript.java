package dev.samovar.tests.plugin.behaviour;

import dev.samovar.chrome.Async;
import org.jspecify.annotations.Nullable;

/** What a program computed, one named result a line. */
public final class Transcript {
  private final StringBuilder lines = new StringBuilder();

  void add(String name, @Nullable Object result) {
    lines.append(name).append(": ").append(result).append('\n');
  }

  /** Adds the class of what the action throws. */
  void addFailure(String name, Async.Action action) {
    try {
      action.run();
      add(name, "nothing thrown");
    } catch (Exception e) {
      add(name, e.getClass().getName());
    }
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
