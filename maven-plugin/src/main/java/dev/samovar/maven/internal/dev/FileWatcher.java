package dev.samovar.maven.internal.dev;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * Finds the files that changed. It polls, because the JDK's watch service takes seconds on macOS
 * and hears nothing on the shared folders of containers and WSL.
 */
final class FileWatcher {
  private static final long PAUSE_MILLIS = 50;

  /** What editors write beside a file while it is open or being saved. */
  private static final Pattern SCRATCH =
      Pattern.compile("\\..*|.*(~|\\.sw[a-p]|___jb_\\w+___)|#.*#|4913");

  private record Stamp(FileTime modified, long size) {}

  private final List<Path> roots;
  private Map<Path, Stamp> seen;

  /** Takes files and folders, which need not exist yet. */
  FileWatcher(Collection<Path> roots) {
    this.roots = List.copyOf(roots);
    this.seen = scan();
  }

  /**
   * Waits until files have been added, changed or removed since the last call, and have come to
   * rest. Returns none once {@code wanted} is false.
   */
  Set<Path> awaitChanges(BooleanSupplier wanted) throws InterruptedException {
    Map<Path, Stamp> previous = seen;
    while (wanted.getAsBoolean()) {
      long start = System.nanoTime();
      Map<Path, Stamp> current = scan();
      boolean changed = !current.equals(seen);
      if (changed && current.equals(previous)) {
        Set<Path> files = new TreeSet<>(seen.keySet());
        files.addAll(current.keySet());
        files.removeIf(file -> Objects.equals(seen.get(file), current.get(file)));
        seen = current;
        return Set.copyOf(files);
      }
      previous = current;
      // However large the project, looking takes no more than a tenth of a core.
      long scanMillis = (System.nanoTime() - start) / 1_000_000;
      Thread.sleep(changed ? PAUSE_MILLIS : Math.max(PAUSE_MILLIS, 10 * scanMillis));
    }
    return Set.of();
  }

  private Map<Path, Stamp> scan() {
    Map<Path, Stamp> stamps = new HashMap<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!SCRATCH.matcher(String.valueOf(file.getFileName())).matches()) {
              stamps.put(file, new Stamp(attributes.lastModifiedTime(), attributes.size()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException absentOrJustDeleted) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      for (Path root : roots) {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return stamps;
  }
}
