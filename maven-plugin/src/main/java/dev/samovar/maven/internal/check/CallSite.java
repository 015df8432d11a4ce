package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.model.MethodReference;

/**
 * One call instruction.
 *
 * @param targets the method that runs for each possible receiver class; one, under the empty name,
 *     for a call that is not virtual
 * @param arguments the origins of the receiver and then of each argument
 */
record CallSite(
    Map<String, MethodReference> targets, List<Origin> arguments, @Nullable SourceLine at) {
  static final String NOT_VIRTUAL = "";

  boolean isVirtual() {
    return !targets.containsKey(NOT_VIRTUAL);
  }

  List<MethodReference> methods() {
    return targets.values().stream().distinct().toList();
  }
}
