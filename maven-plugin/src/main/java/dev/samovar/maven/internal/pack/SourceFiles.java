package dev.samovar.maven.internal.pack;

import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Collects what a reviewer needs to build the extension again. It takes only what it is given or
 * knows by name, because a project's folder may hold secrets too.
 */
public final class SourceFiles {
  private static final String BESIDE_A_POM = "{README,LICENSE,LICENCE,NOTICE,mvnw}*";

  private final SortedMap<Path, byte[]> files = new TreeMap<>();
  private final Places places;
  private final Problems problems;

  /** Starts with no files. */
  public SourceFiles(Places places, Problems problems) {
    this.places = places;
    this.problems = problems;
  }

  /** Adds a POM with its read-me, licence and Maven wrapper, and these folders. */
  public void add(Path pom, Collection<Path> folders) throws IOException {
    Path base = pom.resolveSibling("");
    addFile(pom);
    try (DirectoryStream<Path> named = Files.newDirectoryStream(base, BESIDE_A_POM)) {
      for (Path file : named) {
        addFile(file);
      }
    }
    // Not all of .mvn, where people keep settings with passwords.
    addFile(base.resolve(".mvn/jvm.config"));
    addFile(base.resolve(".mvn/wrapper/maven-wrapper.properties"));
    for (Path folder : folders) {
      new ExtensionFiles(folder, places, problems)
          .all()
          .forEach((path, content) -> put(folder.resolve(path), content));
    }
  }

  /** Returns the files by their path below the folder that holds them all. */
  public SortedMap<String, byte[]> byPath() {
    Places inZip = inZip();
    SortedMap<String, byte[]> byPath = new TreeMap<>();
    files.forEach((file, content) -> byPath.put(inZip.of(file), content));
    return byPath;
  }

  /** Names a file as someone would who has unpacked the zip. */
  String inZip(Path file) {
    return inZip().of(file);
  }

  private Places inZip() {
    Path root = places.projectDirectory();
    for (Path file : files.keySet()) {
      while (!file.startsWith(root) && root.getParent() != null) {
        root = root.getParent();
      }
    }
    return new Places(root, places.sourceRoots());
  }

  /** Adds one file, if it exists. */
  public void addFile(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      put(file, Files.readAllBytes(file));
    }
  }

  private void put(Path file, byte[] content) {
    if (PrivateKeys.areIn(content)) {
      problems.warning(places.of(file), "This holds a private key, so the sources zip lacks it.");
    } else {
      files.put(file.toAbsolutePath().normalize(), content);
    }
  }
}
