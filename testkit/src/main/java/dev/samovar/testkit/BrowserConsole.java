package dev.samovar.testkit;

import dev.samovar.browser.internal.ConsoleEntry;
import dev.samovar.browser.internal.Polling;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/**
 * The consoles of every context: worker, pages, frames, content scripts and Web Workers. An
 * uncaught error among them fails the test, unless the test expects or allows it.
 */
public final class BrowserConsole {
  private final List<ConsoleEntry> entries = new CopyOnWriteArrayList<>();
  private final List<ConsoleEntry> uncaught = new CopyOnWriteArrayList<>();
  private final List<String> allowed = new CopyOnWriteArrayList<>();
  private final Runnable flush;
  private volatile boolean excusing;

  BrowserConsole(Runnable flush) {
    this.flush = flush;
  }

  /**
   * All that was logged since the test began, such as {@code [worker] started} or {@code
   * [popup.html] warning: slow}. {@code System.out} logs at the level {@code info}.
   */
  public List<String> messages() {
    flush.run();
    return entries.stream().map(ConsoleEntry::toString).toList();
  }

  /**
   * Waits for one uncaught error that contains the text, and keeps it from failing the test.
   *
   * @return the whole error, as {@link #messages()} gives it
   */
  public String expectError(String text) {
    if (!Polling.holdsWithin(Polling.PATIENCE, () -> firstWith(text).isPresent())) {
      throw new AssertionError(
          "No uncaught error contained \"" + text + "\". The consoles hold:" + lines(entries));
    }
    ConsoleEntry error = firstWith(text).orElseThrow();
    uncaught.remove(error);
    return error.toString();
  }

  /** Lets any number of uncaught errors that contain the text pass, until the test ends. */
  public void allowErrors(String text) {
    allowed.add(text);
  }

  void add(ConsoleEntry entry) {
    entries.add(entry);
    if (entry.isUncaught() && !excusing) {
      uncaught.add(entry);
    }
  }

  /** A browser that closes fires events such as {@code tabs.onRemoved}, yet refuses most calls. */
  void excuseErrorsDuring(Runnable closing) {
    excusing = true;
    try {
      closing.run();
    } finally {
      excusing = false;
    }
  }

  void revoke(ConsoleEntry entry) {
    uncaught.remove(entry);
  }

  /** Describes the errors that nothing excuses, and forgets them. */
  Optional<String> takeErrors() {
    flush.run();
    List<ConsoleEntry> all = List.copyOf(uncaught);
    uncaught.removeAll(all);
    List<ConsoleEntry> errors =
        all.stream()
            .filter(error -> allowed.stream().noneMatch(error.toString()::contains))
            .toList();
    return errors.isEmpty() ? Optional.empty() : Optional.of(lines(errors));
  }

  void reset() {
    entries.clear();
    allowed.clear();
  }

  private Optional<ConsoleEntry> firstWith(String text) {
    return uncaught.stream().filter(error -> error.toString().contains(text)).findFirst();
  }

  private static String lines(List<ConsoleEntry> entries) {
    return entries.stream().map(entry -> "\n" + entry).collect(Collectors.joining());
  }
}
