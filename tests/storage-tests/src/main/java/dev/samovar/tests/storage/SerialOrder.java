package dev.samovar.tests.storage;

import dev.samovar.tests.storage.Call.Effect;
import dev.samovar.tests.storage.Call.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Searches for an order in which calls, run one at a time on a plain map, see what they saw and
 * leave what is stored. A call that had returned before another began must come first.
 */
final class SerialOrder {
  private final List<Call> calls = new ArrayList<>();
  private final Map<String, String> stored;
  private final Set<Call> placed = new HashSet<>();
  private final Set<String> deadEnds = new HashSet<>();

  private SerialOrder(List<Call> all, Map<String, String> stored) {
    this.stored = stored;
    all.stream().filter(call -> call.outcome != Outcome.THREW).forEach(calls::add);
  }

  static boolean exists(List<Call> calls, Map<String, String> stored) {
    return new SerialOrder(calls, stored).continuesFrom(new LinkedHashMap<>());
  }

  private boolean continuesFrom(Map<String, String> state) {
    StringBuilder position = new StringBuilder(state.toString().replace(" ", ""));
    int firstEnd = Integer.MAX_VALUE;
    for (Call call : calls) {
      position.append(placed.contains(call) ? '+' : '-');
      if (call.outcome == Outcome.RETURNED && !placed.contains(call)) {
        firstEnd = Math.min(firstEnd, call.ended);
      }
    }
    if (firstEnd == Integer.MAX_VALUE && state.equals(stored)) {
      return true;
    }
    if (!deadEnds.add(position.toString())) {
      return false;
    }
    for (Call call : calls) {
      Map<String, String> next = new LinkedHashMap<>(state);
      if (!placed.contains(call) && call.started < firstEnd && fits(call, next)) {
        placed.add(call);
        if (continuesFrom(next)) {
          return true;
        }
        placed.remove(call);
      }
    }
    return false;
  }

  private boolean fits(Call call, Map<String, String> state) {
    if (call.lastRun == null || !call.lastRun.functionReturned) {
      return false;
    }
    if (call.cause != null && !(call.cause.counts() && placed.contains(call.cause.call))) {
      return false;
    }
    for (Effect effect : call.lastRun.allEffects()) {
      if (!effect.fits().test(state)) {
        return false;
      }
    }
    return true;
  }
}
