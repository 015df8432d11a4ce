package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.compile.EntryCompiler.Job;
import dev.samovar.maven.internal.compile.EntryCompiler.Result;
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
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles the entry points of one build, each only if a file that it reached has changed. */
public final class ScriptCompiler implements Closeable {
  /** TeaVM and the shrinker recurse as deep as the code nests. */
  private static final long STACK_BYTES = 64L << 20;

  private final List<EntryPoint> entries;
  private final ClassPath classPath;
  private final List<Path> project;
  private final Set<String> projectClasses;
  private final ScriptCache cache;
  private final Mode mode;
  private final Toolchain toolchain = Toolchain.ofPlugin();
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
    this.project = Stream.concat(Stream.of(classes), dependencies.stream()).distinct().toList();
    this.projectClasses = classNames(classes);
    this.classPath =
        new ClassPath(Stream.concat(toolchain.libraries().stream(), project.stream()).toList());
    this.cache = new ScriptCache(cacheDirectory, toolchain.digest());
    this.mode = mode;
    this.entries = entries;
  }

  /**
   * Returns the scripts, but for those that are reported as failing. Compiles them side by side.
   */
  public Map<EntryPoint, Script> compile(Places places, Problems problems) throws IOException {
    Map<EntryPoint, Script> cached = new HashMap<>();
    List<Callable<Result>> tasks = new ArrayList<>();
    for (EntryPoint entry : entries) {
      Job job = job(entry, places);
      Optional<Script> script = cache.find(job);
      if (script.isPresent()) {
        cached.put(entry, script.get());
      } else {
        compiled.add(entry);
        tasks.add(() -> compile(job));
      }
    }
    Iterator<Result> results = runSideBySide(tasks).iterator();
    Map<EntryPoint, Script> scripts = new LinkedHashMap<>();
    for (EntryPoint entry : entries) {
      Script script = cached.get(entry);
      if (script != null) {
        scripts.put(entry, script);
      } else {
        Result result = results.next();
        problems.addAll(result.problems());
        result.script().ifPresent(fresh -> scripts.put(entry, fresh));
      }
    }
    return scripts;
  }

  /** Returns the entry points that were not up to date. */
  public List<EntryPoint> compiled() {
    return List.copyOf(compiled);
  }

  private Job job(EntryPoint entry, Places places) {
    ClassPath own =
        classPath.with(
            Map.of(
                ScriptTable.CLASS_NAME, ScriptTable.generate(entries),
                LauncherClass.NAME, LauncherClass.generate(entry)));
    return new Job(entry, mode, own, project, projectClasses, places);
  }

  private Result compile(Job job) throws IOException, InterruptedException {
    Result result = CompilerPool.SHARED.compile(toolchain, job);
    if (result.script().isPresent()) {
      cache.store(job, result.digests(), result.script().get());
    }
    return result;
  }

  private static List<Result> runSideBySide(List<Callable<Result>> tasks) throws IOException {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            CompilerPool.SHARED.threadsFor(tasks.size()),
            task -> new Thread(null, task, "samovar-compiler", STACK_BYTES));
    try {
      List<Result> results = new ArrayList<>();
      // All tasks end before a crash is thrown, so that none reads a class path that is closed.
      for (Future<Result> result : threads.invokeAll(tasks)) {
        results.add(result.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The build was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException crash) {
        throw crash;
      }
      throw new IOException(String.valueOf(e.getCause()), e);
    } finally {
      threads.shutdownNow();
    }
  }

  @Override
  public void close() throws IOException {
    classPath.close();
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
