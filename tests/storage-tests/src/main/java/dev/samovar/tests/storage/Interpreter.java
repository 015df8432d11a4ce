package dev.samovar.tests.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.StorageException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.tests.storage.Call.Effect;
import dev.samovar.tests.storage.Call.Outcome;
import dev.samovar.tests.storage.Call.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs random programs through the public API, and notes what they saw. It knows only the promise:
 * a write counts if it returned, and so did every call that it was started in.
 */
final class Interpreter {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  /** The exception of {@link Step.Kind#THROW}. */
  private static final class Planned extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final StoredMap<String> map;

  private final Store store;
  private final int bound;
  private final List<Call> calls = new ArrayList<>();
  private int clock;
  private int unfinished;

  Interpreter(Store store, int bound) {
    this.store = store;
    this.bound = bound;
    StoredMap<String> plain = store.map("model", Codecs.STRING);
    map = bound == UNBOUNDED ? plain : plain.bounded(bound);
  }

  /** Makes a call outside any transaction. */
  void call(Step step) {
    call(step, null);
  }

  List<Call> calls() {
    return calls;
  }

  /** Returns how many fibres and timers that the programs started have not ended. */
  int unfinished() {
    return unfinished;
  }

  /** Throws unless some serial order of the calls explains every read and what is stored. */
  void check() {
    Map<String, String> stored = map.entries();
    Check.that(
        SerialOrder.exists(calls, stored), "some order of these calls gives " + stored + calls);
  }

  private void call(Step step, @Nullable Run cause) {
    Call call = new Call(clock++, cause);
    calls.add(call);
    try {
      write(
          step,
          () -> {
            Check.that(++call.runs < 200, "a call is not run again for ever");
            call.lastRun = new Run(call, null);
            return call.lastRun;
          });
      call.outcome = Outcome.RETURNED;
      call.ended = clock++;
    } catch (Planned | IllegalStateException | StorageException expected) {
      call.outcome = Outcome.THREW;
      call.ended = clock++;
    } catch (ChromeException unknown) {
      call.ended = clock++;
    }
  }

  private void nested(Step step, Run parent) {
    Run run = new Run(parent.call, parent);
    write(step, () -> run);
    parent.adopt(run);
  }

  /** Makes a write, whose function gets a new run each time that the library calls it. */
  private void write(Step step, Supplier<Run> runs) {
    String key = step.key();
    String value = "v" + step.number();
    switch (step.kind()) {
      case TRANSACTION -> store.transaction(() -> function(step, runs.get()));
      case UPDATE ->
          map.update(
              key,
              present -> {
                Run run = runs.get();
                run.effects.add(sawEntry(key, present));
                run.last = put(key, value);
                function(step, run);
                return value;
              });
      case CLEAR -> {
        plain(runs.get(), new Effect("clear", Interpreter::clear));
        map.clear();
      }
      case REMOVE -> {
        plain(runs.get(), put(key, null));
        map.remove(key);
      }
      default -> {
        String text = step.kind() == Step.Kind.PUT ? value : value + " ".repeat(9000);
        plain(runs.get(), put(key, text));
        map.put(key, text);
      }
    }
  }

  private static void plain(Run run, Effect effect) {
    run.last = effect;
    run.functionReturned = true;
  }

  private void function(Step step, Run run) {
    run.functionRuns = true;
    try {
      runAll(step.body(), run);
      run.functionReturned = true;
    } finally {
      run.functionRuns = false;
    }
  }

  private void runAll(List<Step> steps, Run run) {
    for (Step step : steps) {
      run(step, run);
    }
  }

  private void run(Step step, Run run) {
    switch (step.kind()) {
      case GET, LIST -> read(step, run);
      case SLEEP -> Async.sleep(step.number());
      case THROW -> throw new Planned();
      case SEQUENCE -> runAll(step.body(), run);
      case TRY -> {
        try {
          runAll(step.body(), run);
        } catch (Planned | IllegalStateException expected) {
          // The transaction goes on without the call that failed.
        }
      }
      case FORK -> Promises.onSettled(fork(step.body(), run), (nothing, failure) -> {});
      case ALL -> {
        List<Promise<@Nullable Void>> fibres = new ArrayList<>();
        step.body().forEach(branch -> fibres.add(fork(List.of(branch), run)));
        Promise.all(fibres).await();
      }
      case TIMER -> {
        unfinished++;
        Async.after(
            step.number(),
            () -> {
              call(step.body().get(0), run);
              unfinished--;
            });
      }
      default -> nested(step, run);
    }
  }

  private Promise<@Nullable Void> fork(List<Step> steps, Run run) {
    unfinished++;
    return Async.run(
        () -> {
          try {
            runAll(steps, run);
          } finally {
            unfinished--;
          }
        });
  }

  private void read(Step step, Run run) {
    Effect effect;
    // A bounded map counts a read by key as a use, at a moment that the program cannot see.
    if (step.kind() == Step.Kind.GET && bound == UNBOUNDED) {
      effect = sawEntry(step.key(), map.get(step.key()));
    } else {
      Map<String, String> entries = map.entries();
      effect = new Effect("saw " + entries.keySet(), entries::equals);
    }
    if (run.isOpen()) {
      run.effects.add(effect);
    }
  }

  private static Effect sawEntry(String key, @Nullable String value) {
    return new Effect(
        "saw " + key + "=" + String.valueOf(value).trim(),
        state -> Objects.equals(value, state.get(key)));
  }

  private Effect put(String key, @Nullable String value) {
    return new Effect(
        key + "=" + String.valueOf(value).trim(),
        state -> {
          state.remove(key);
          if (value != null) {
            state.put(key, value);
          }
          if (state.size() > bound) {
            state.remove(state.keySet().iterator().next());
          }
          return true;
        });
  }

  private static boolean clear(Map<String, String> state) {
    state.clear();
    return true;
  }
}
