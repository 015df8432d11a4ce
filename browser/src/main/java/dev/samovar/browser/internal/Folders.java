package dev.samovar.browser.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.Stream;

/** Whole-folder file operations. */
public final class Folders {
  private Folders() {}

  /** Creates an empty temporary folder, named by its real path as Chrome will report it. */
  public static Path temporary(String prefix) {
    try {
      return Files.createTempDirectory(prefix).toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes {@code target} a copy of {@code source}, whatever it held before. */
  public static void replace(Path target, Path source) {
    delete(target);
    try (Stream<Path> files = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.toList()) {
        Path copy = target.resolve(source.relativize(file));
        if (Files.isDirectory(file)) {
          Files.createDirectories(copy);
        } else {
          Files.copy(file, copy);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes a folder. Retries, since a closing browser's helpers still write to its profile. */
  public static void delete(Path folder) {
    if (!Polling.holdsWithin(Duration.ofSeconds(10), () -> tryToDelete(folder))) {
      throw new BrowserException("Could not delete " + folder + ". Is a program still using it?");
    }
  }

  private static boolean tryToDelete(Path folder) {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
