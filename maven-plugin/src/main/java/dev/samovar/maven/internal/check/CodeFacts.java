package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.List;

/**
 * What one script's reachable code does. It does not depend on the manifest, so it is cached with
 * the script and checked anew in every build.
 */
public record CodeFacts(List<Use> uses, List<Await> awaits) {
  /**
   * A use of an API.
   *
   * @param at the last line of the project's own code on the way to it
   * @param checks the checks that are not suppressed on every way to it
   */
  public record Use(Api api, SourceLine at, List<Check> checks) {}

  /**
   * An await that a plain JavaScript callback reaches.
   *
   * @param at the last line of the project's own code on the way to it
   * @param callback where the callback is made
   * @param through the call on that line that suspends, such as {@code Promise.await}
   */
  public record Await(SourceLine at, SourceLine callback, String through) {}
}
