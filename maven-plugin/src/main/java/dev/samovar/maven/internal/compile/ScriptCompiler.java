package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles the entry points of one build, each only if a file that it reached has changed. */
public final class ScriptCompiler implements Closeable {
  private final ClassPath classPath;
  private final ProjectLoader loader;
  private final Set<String> projectClasses;
  private final ScriptCache cache;
  private final Mode mode;
  private final String toolchain = Toolchain.digest();
  private final List<EntryPoint> compiled = new ArrayList<>();

  /**
   * Opens the class path.
   *
   * @param classes the project's own classes
   * @param dependencies the jars and folders that they use
   * @param entries all entry points of the extension, for {@code Scripts} to look up
   */
  public ScriptCompiler(
      Path classes,
      List<Path> dependencies,
      List<EntryPoint> entries,
      Path cacheDirectory,
      Mode mode)
      throws IOException {
    List<Path> project =
        Stream.concat(Stream.of(classes), dependencies.stream()).distinct().toList();
    this.projectClasses = classNames(classes);
    this.classPath =
        new ClassPath(Stream.concat(Toolchain.libraries().stream(), project.stream()).toList());
    this.loader = new ProjectLoader(project);
    this.cache = new ScriptCache(cacheDirectory);
    this.mode = mode;
    classPath.define(ScriptTable.CLASS_NAME, ScriptTable.generate(entries));
  }

  /** Returns the script, or nothing after reporting why it cannot be compiled. */
  public Optional<Script> compile(EntryPoint entry, Places places, Problems problems)
      throws IOException {
    classPath.define(Launcher.CLASS_NAME, Launcher.generate(entry));
    String key = entry.className() + "-" + mode.name().toLowerCase(Locale.ROOT);
    String settings = toolchain + " " + entry.at() + " " + entry.host();
    Optional<Script> cached = cache.find(key, settings, classPath);
    if (cached.isPresent()) {
      return cached;
    }
    compiled.add(entry);
    RecordedReads reads = new RecordedReads(classPath);
    Optional<Script> script =
        new Compilation(entry, mode, projectClasses)
            .run(classPath, reads, loader, places, problems);
    if (script.isPresent()) {
      loader.requested().forEach(reads::note);
      cache.store(key, new ScriptCache.Entry(settings, reads.digests(), script.get()));
    }
    return script;
  }

  /** Returns the entry points that were not up to date. */
  public List<EntryPoint> compiled() {
    return List.copyOf(compiled);
  }

  @Override
  public void close() throws IOException {
    try (loader) {
      classPath.close();
    }
  }

  private static Set<String> classNames(Path classes) throws IOException {
    if (!Files.isDirectory(classes)) {
      return Set.of();
    }
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString())
          .filter(name -> name.endsWith(".class"))
          .map(
              name ->
                  name.substring(0, name.length() - ".class".length())
                      .replace(File.separatorChar, '.'))
          .collect(Collectors.toSet());
    }
  }
}
