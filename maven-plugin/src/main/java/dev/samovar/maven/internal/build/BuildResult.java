package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Problem;
import java.util.List;

/**
 * The outcome of a build. A failed one leaves the output folder as it was.
 *
 * @param compiled the entry points that were not up to date
 * @param changedFiles the paths in the output folder that were written or deleted
 * @param sizeReport lines of a table; none in a development build
 */
public record BuildResult(
    List<Problem> problems,
    List<EntryPoint> entryPoints,
    List<EntryPoint> compiled,
    List<String> changedFiles,
    List<String> sizeReport) {

  /** Returns whether there was no error. */
  public boolean succeeded() {
    return problems.stream().noneMatch(Problem::isError);
  }
}
