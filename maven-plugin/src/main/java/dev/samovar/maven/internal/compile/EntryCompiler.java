package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The boundary between the plugin and a copy of TeaVM. Jobs and results are made only of the JDK's
 * types and of those that {@link CompilerLoader} shares.
 */
public interface EntryCompiler {
  /**
   * One entry point to compile.
   *
   * @param classPath all that may be compiled into the script
   * @param project the jars and folders of the project and its dependencies, whose TeaVM plugins
   *     run inside the compiler
   * @param projectClasses the names of the project's own classes
   */
  record Job(
      EntryPoint entry,
      Mode mode,
      ClassPath classPath,
      List<Path> project,
      Set<String> projectClasses,
      Places places) {}

  /**
   * What came of a job.
   *
   * @param script empty when there is an error among the problems
   * @param digests the {@link ClassPath#digest} of each file that was asked for
   */
  record Result(Optional<Script> script, Problems problems, Map<String, String> digests) {}

  /** Compiles an entry point. No other call on this compiler may be running. */
  Result compile(Job job) throws IOException;
}
