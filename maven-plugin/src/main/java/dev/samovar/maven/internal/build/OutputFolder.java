package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the files that differ, and deletes only what an earlier build wrote and this one lacks.
 */
final class OutputFolder {
  private final Path folder;
  private final Path inventory;
  private final Path sizeReport;

  OutputFolder(BuildSettings settings, Problems problems) {
    folder = settings.outputDirectory().toAbsolutePath().normalize();
    Path work = settings.workDirectory().toAbsolutePath().normalize();
    Path base = work.resolve("..").normalize();
    String name =
        (folder.startsWith(base) ? base.relativize(folder) : folder)
            .toString()
            .replaceAll("[/\\\\:]+", "_");
    inventory = work.resolve(name + "-files.txt");
    sizeReport = work.resolve(name + "-sizes.txt");
    Path source = settings.extensionDirectory().toAbsolutePath().normalize();
    if (folder.startsWith(source) || source.startsWith(folder)) {
      problems.error(
          "pom.xml",
          "<outputDirectory> overlaps "
              + settings.places().of(source)
              + ", which the build would overwrite. Choose a folder under target.");
    }
  }

  /** Returns the paths that were written or deleted. */
  List<String> write(Map<String, byte[]> files, List<String> sizes) throws IOException {
    List<String> changed = new ArrayList<>();
    for (String path :
        Files.exists(inventory) ? Files.readAllLines(inventory) : List.<String>of()) {
      if (!files.containsKey(path) && delete(folder.resolve(path))) {
        changed.add(path);
      }
    }
    Files.createDirectories(inventory.resolve("..").normalize());
    Files.write(inventory, files.keySet());
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (!Files.isRegularFile(file)
          || !Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
        Files.createDirectories(file.resolve("..").normalize());
        Files.write(file, entry.getValue());
        changed.add(entry.getKey());
      }
    }
    if (!sizes.isEmpty()) {
      Files.write(sizeReport, sizes);
    }
    return changed;
  }

  /** Removes emptied folders too: Chrome refuses an empty locale folder. */
  private boolean delete(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    Files.delete(file);
    for (Path parent = file.getParent();
        parent != null && !parent.equals(folder) && isEmpty(parent);
        parent = parent.getParent()) {
      Files.delete(parent);
    }
    return true;
  }

  private static boolean isEmpty(Path directory) throws IOException {
    try (Stream<Path> children = Files.list(directory)) {
      return children.findAny().isEmpty();
    }
  }
}
