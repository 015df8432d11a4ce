package dev.samovar.schemas.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a function takes and gives.
 *
 * @param parameters without the callback that stands for a promise
 * @param returns what it gives at once
 * @param later what it gives later
 */
public record Signature(List<Slot> parameters, @Nullable Slot returns, @Nullable Later later) {
  /**
   * The asynchronous part of a function.
   *
   * @param result its value, if it has one
   * @param callbackOnly whether Chrome offers no promise
   * @param packed where the callback has several parameters, their names as fields of the result
   */
  public record Later(@Nullable Slot result, boolean callbackOnly, List<String> packed) {}

  /** Returns what it gives, at once or later. */
  public List<Slot> results() {
    return Stream.concat(
            Stream.ofNullable(returns), Stream.ofNullable(later == null ? null : later.result()))
        .toList();
  }

  /** Returns its parameters and results. */
  public Stream<Slot> slots() {
    return Stream.concat(parameters.stream(), results().stream());
  }
}
