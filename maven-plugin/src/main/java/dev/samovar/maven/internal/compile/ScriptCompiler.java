package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles the entry points of one build, each only if a file that it reached has changed. */
public final class ScriptCompiler implements Closeable {
  private record Outcome(Optional<Script> script, Problems problems, boolean wasCached) {}

  /** Each compilation takes a few hundred MB. */
  private static final int MOST_THREADS = 4;

  /** TeaVM and the shrinker recurse as deep as the code nests. */
  private static final long STACK_BYTES = 64L << 20;

  private final List<EntryPoint> entries;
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
   * @param entries all entry points of the extension
   */
  public ScriptCompiler(
      Path classes,
      List<Path> dependencies,
      List<EntryPoint> entries,
      Path cacheDirectory,
      Mode mode)
      throws IOException {
    StableOrder.install();
    List<Path> project =
        Stream.concat(Stream.of(classes), dependencies.stream()).distinct().toList();
    this.projectClasses = classNames(classes);
    this.classPath =
        new ClassPath(Stream.concat(Toolchain.libraries().stream(), project.stream()).toList());
    this.loader = new ProjectLoader(project);
    this.cache = new ScriptCache(cacheDirectory);
    this.mode = mode;
    this.entries = entries;
  }

  /**
   * Returns the scripts, but for those that are reported as failing. Compiles them side by side.
   */
  public Map<EntryPoint, Script> compile(Places places, Problems problems) throws IOException {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
            task -> new Thread(null, task, "samovar-compiler", STACK_BYTES));
    try {
      Map<EntryPoint, Future<Outcome>> outcomes = new LinkedHashMap<>();
      entries.forEach(entry -> outcomes.put(entry, threads.submit(() -> compile(entry, places))));
      Map<EntryPoint, Script> scripts = new LinkedHashMap<>();
      for (Map.Entry<EntryPoint, Future<Outcome>> each : outcomes.entrySet()) {
        Outcome outcome = await(each.getValue());
        problems.addAll(outcome.problems());
        outcome.script().ifPresent(script -> scripts.put(each.getKey(), script));
        if (!outcome.wasCached()) {
          compiled.add(each.getKey());
        }
      }
      return scripts;
    } finally {
      threads.shutdownNow();
    }
  }

  /** Returns the entry points that were not up to date. */
  public List<EntryPoint> compiled() {
    return List.copyOf(compiled);
  }

  private Outcome compile(EntryPoint entry, Places places) throws IOException {
    ClassPath own =
        classPath.with(
            Map.of(
                ScriptTable.CLASS_NAME, ScriptTable.generate(entries),
                Launcher.CLASS_NAME, Launcher.generate(entry)));
    String key = entry.className() + "-" + mode.name().toLowerCase(Locale.ROOT);
    String settings = toolchain + " " + entry.at() + " " + entry.host();
    Problems problems = new Problems();
    Optional<Script> script = cache.find(key, settings, own);
    if (script.isPresent()) {
      return new Outcome(script, problems, true);
    }
    RecordedReads reads = new RecordedReads(own);
    script =
        Turns.take(
            loader,
            () ->
                new Compilation(entry, mode, projectClasses)
                    .run(own, reads, loader, places, problems));
    if (script.isPresent()) {
      loader.requested().forEach(reads::note);
      cache.store(key, new ScriptCache.Entry(settings, reads.digests(), script.get()));
    }
    return new Outcome(script, problems, false);
  }

  private static Outcome await(Future<Outcome> outcome) throws IOException {
    try {
      return outcome.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The build was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException crash) {
        throw crash;
      }
      throw new IOException(String.valueOf(e.getCause()), e);
    }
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
    try (Stream<Path> files = Files.walk(classes, FileVisitOption.FOLLOW_LINKS)) {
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
