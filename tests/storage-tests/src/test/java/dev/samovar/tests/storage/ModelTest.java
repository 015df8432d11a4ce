package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.storage.Store;
import dev.samovar.testkit.internal.ContextIdentity;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random programs in several contexts, which are stopped and frozen at random moments. For a longer
 * search, pass {@code -Dsamovar.seeds=20000}; {@code -Dsamovar.seed=N} sets the first.
 */
class ModelTest {
  private static final int FIRST_SEED = Integer.getInteger("samovar.seed", 0);
  private static final int SEEDS = Integer.getInteger("samovar.seeds", 600);

  private final Map<Call.Outcome, Integer> outcomes = new EnumMap<>(Call.Outcome.class);

  @Test
  void whatIsSeenAndStoredIsTheResultOfSomeSerialOrder() {
    List<AssertionError> failures = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      JvmLoop.reset();
      try (InMemoryStorage storage = InMemoryStorage.install();
          InMemoryMessaging contexts = InMemoryMessaging.install()) {
        new World(new Random(seed * 0x9E3779B97F4A7C15L), storage, contexts).play();
      } catch (AssertionError | Exception e) {
        failures.add(new AssertionError("Seed " + seed + ": " + e.getMessage(), e));
      } finally {
        JvmLoop.reset();
      }
    }
    if (!failures.isEmpty()) {
      throw new AssertionError(failures.size() + " of " + SEEDS + " seeds fail", failures.get(0));
    }
    assertThat(outcomes.get(Call.Outcome.RETURNED)).as("calls that returned").isGreaterThan(SEEDS);
  }

  private final class World {
    private final Random random;
    private final InMemoryStorage storage;
    private final Interpreter interpreter;
    private final List<InMemoryContext> all = new ArrayList<>();
    private final List<Object> identities = new ArrayList<>();

    /** Whether each context was stopped, and how many of its calls have not ended. */
    private final boolean[] stopped = new boolean[4];

    private final int[] running = new int[4];

    World(Random random, InMemoryStorage storage, InMemoryMessaging contexts) {
      this.random = random;
      this.storage = storage;
      boolean bounded = random.nextInt(4) == 0;
      interpreter =
          new Interpreter(
              random.nextBoolean() ? Store.local() : Store.sync(),
              bounded ? 2 : Interpreter.UNBOUNDED);
      all.add(contexts.startWorker(interpreter.map::openToContentScripts));
      all.add(contexts.openPage());
      all.add(contexts.openPage());
      // A content script cannot see evictions inside its own transaction.
      all.add(bounded ? contexts.openPage() : contexts.openTab("https://example.test/"));
    }

    void play() throws Exception {
      storage.setLatency(random.nextInt(3));
      for (InMemoryContext context : all) {
        identities.add(context.call(() -> Fibres.local(JvmLoop.CONTEXT)));
      }
      // The worker also stops by itself, after 30 idle seconds.
      ((ContextIdentity) identities.get(0)).onEnd(() -> stopped[0] = true);
      Step.Generator programs = new Step.Generator(random, true);
      for (int i = 0; i < 8; i++) {
        start(random.nextInt(all.size()), programs.call(), random.nextInt(3) * random.nextInt(15));
      }
      IntStream.range(0, all.size()).forEach(this::perhapsDisturb);
      if (random.nextInt(8) == 0) {
        Async.after(random.nextInt(40), () -> storage.local().failNextWrite("IO error"));
      }
      JvmLoop.current().advance(600_000);

      assertThat(JvmLoop.current().takeUncaught()).isEmpty();
      for (int index = 0; index < all.size(); index++) {
        assertThat(stopped[index] ? 0 : running[index]).as("calls that never end").isZero();
      }
      interpreter.calls().forEach(call -> outcomes.merge(call.outcome, 1, Integer::sum));
      interpreter.check();
    }

    private void start(int index, Step step, int delay) throws Exception {
      running[index]++;
      all.get(index)
          .run(
              () ->
                  Async.after(
                      delay,
                      () -> {
                        interpreter.call(step);
                        running[index]--;
                      }));
    }

    private void perhapsDisturb(int index) {
      int moment = random.nextInt(random.nextInt(5) == 0 ? 20_000 : 60);
      int fate = random.nextInt(6);
      if (fate == 0) {
        stopped[index] = true;
        Async.after(moment, all.get(index)::close);
      } else if (fate == 1 && index > 0) {
        // Around 11 to 13 seconds, it wakes just as its lock is being broken.
        int millis = random.nextBoolean() ? 10_000 + random.nextInt(4000) : random.nextInt(40_000);
        Async.after(
            moment,
            () -> {
              Subscription frozen = JvmLoop.current().freeze(identities.get(index));
              Async.sleep(millis);
              frozen.close();
            });
      }
    }
  }
}
