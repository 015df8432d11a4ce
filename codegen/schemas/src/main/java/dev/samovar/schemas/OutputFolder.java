package dev.samovar.schemas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.schemas.model.SchemaException;
import dev.samovar.schemas.write.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The folder of generated sources. Unchanged files keep their times, so javac has no work. */
final class OutputFolder {
  private static final String STAMP = ".samovar-bindings";

  private final Path folder;
  private final Path root;

  OutputFolder(Path folder, String rootPackage) {
    this.folder = folder;
    this.root = folder.resolve(rootPackage.replace('.', '/'));
  }

  /** Returns whether these inputs gave the files that are there, and they are as they were. */
  boolean isUpToDate(String inputs) throws IOException {
    Path stamp = root.resolve(STAMP);
    return Files.isRegularFile(stamp) && Files.readString(stamp, ISO_8859_1).equals(stamp(inputs));
  }

  /** Makes the folder hold these files, and no others that an earlier run generated. */
  void write(Map<String, String> sources, String inputs) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new SchemaException(folder + " is a file. Name a folder for the Java sources.");
    }
    for (String path : sources.keySet()) {
      Path file = folder.resolve(path);
      if (Files.exists(file) && !isGenerated(file)) {
        throw new SchemaException(
            file + " was not generated, and would be overwritten. Name another output folder.");
      }
    }
    List<Path> stale = generatedFiles();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      stale.remove(folder.resolve(source.getKey()));
    }
    // First, since on some systems a stale name may differ from a new one only in case.
    for (Path file : stale) {
      Files.delete(file);
    }
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      byte[] content = source.getValue().getBytes(UTF_8);
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
        Files.createDirectories(file.getParent());
        Files.write(file, content);
      }
    }
    Files.writeString(root.resolve(STAMP), stamp(inputs));
  }

  private String stamp(String inputs) throws IOException {
    return inputs + " " + Fingerprint.of(generatedFiles()) + "\n";
  }

  private List<Path> generatedFiles() throws IOException {
    List<Path> generated = new ArrayList<>();

    if (Files.isDirectory(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(it -> it.toString().endsWith(".java")).sorted().toList()) {
          if (isGenerated(file)) {
            generated.add(file);
          }
        }
      }
    }
    return generated;
  }

  /** An empty file is what a run that was cut short leaves. */
  private static boolean isGenerated(Path file) throws IOException {
    String text = Files.readString(file, ISO_8859_1);
    return text.isEmpty() || text.startsWith(Sources.HEADER);
  }
}
