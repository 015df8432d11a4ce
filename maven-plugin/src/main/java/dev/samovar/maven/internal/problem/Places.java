package dev.samovar.maven.internal.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Names files relative to the project, the form that terminals and IDEs turn into links. */
public record Places(Path projectDirectory, List<Path> sourceRoots) {
  /** Names a file. */
  public String of(Path file) {
    Path base = projectDirectory.toAbsolutePath().normalize();
    Path full = file.toAbsolutePath().normalize();
    return (full.startsWith(base) ? base.relativize(full) : full).toString().replace('\\', '/');
  }

  /** Names a line of Java. */
  public String of(SourceLine at) {
    return new SourceLine(source(at.file()).map(this::of).orElse(at.file()), at.line()).toString();
  }

  /** Finds a source file by its path below a source root. */
  public Optional<Path> source(String file) {
    return sourceRoots.stream()
        .map(root -> root.resolve(file))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
