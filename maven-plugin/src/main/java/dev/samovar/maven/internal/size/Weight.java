package dev.samovar.maven.internal.size;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.List;

/**
 * A heavy part of a script.
 *
 * @param share its estimated part of the gzipped script, from 0 to 1
 * @param causes the calls that bring it in, the heaviest first; all must go for it to go
 */
public record Weight(double share, List<Cause> causes) {
  /** A call such as {@code String.format}, and the project's line that leads to it. */
  public record Cause(String call, SourceLine at) {}
}
