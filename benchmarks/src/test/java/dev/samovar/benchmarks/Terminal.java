package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Polling;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A running program, and the time at which it printed each line. */
final class Terminal implements AutoCloseable {
  private record Line(String text, long nanoTime) {}

  private final Process process;
  private final List<Line> unread = new CopyOnWriteArrayList<>();

  Terminal(Path folder, String... command) throws IOException {
    process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    Thread reader =
        new Thread(
            () ->
                process
                    .inputReader()
                    .lines()
                    .forEach(text -> unread.add(new Line(text, System.nanoTime()))));
    reader.setDaemon(true);
    reader.start();
  }

  /** Waits for both texts, in either order, and returns the time at which the first was printed. */
  long await(String timed, String other) throws IOException {
    Polling.holdsWithin(
        Duration.ofMinutes(3),
        () -> !process.isAlive() || (find(timed).isPresent() && find(other).isPresent()));
    Optional<Line> line = find(other).flatMap(found -> find(timed));
    if (line.isEmpty()) {
      String output = unread.stream().map(Line::text).collect(Collectors.joining("\n"));
      throw new IOException("Expected \"%s\" and \"%s\", got:%n%s".formatted(timed, other, output));
    }
    unread.clear();
    return line.get().nanoTime();
  }

  private Optional<Line> find(String text) {
    return unread.stream().filter(line -> line.text().contains(text)).findFirst();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }
}
