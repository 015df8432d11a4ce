package dev.samovar.tests.core;

import dev.samovar.chrome.Async;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scenario saw, in order. */
final class Trace {
  private final List<String> steps = new ArrayList<>();

  void add(@Nullable Object step) {
    steps.add(String.valueOf(step));
  }

  /** Adds the class and message of the exception that the action throws. */
  void addFailure(Async.Action action) {
    try {
      action.run();
      add("no failure");
    } catch (Exception e) {
      add(e.getClass().getName() + ": " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return String.join(" | ", steps);
  }
}
