package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class InMemoryExtensionTest {
  private static final StoredValue<Integer> VISITS = Store.local().value("visits", Codecs.INT, 0);

  @InMemoryExtension
  static class Doomed {
    @Test
    void timer(TestClock clock) {
      Async.after(10, () -> Integer.parseInt("ten"));
      clock.advance(Duration.ofSeconds(1));
    }

    @Test
    void taken(TestClock clock) {
      Async.after(0, () -> Integer.parseInt("ten"));
      assertThat(clock.takeUncaught()).singleElement().isInstanceOf(NumberFormatException.class);
    }
  }

  @Test
  void anExceptionThatEscapesAFibreFailsTheTestUnlessItIsTaken() {
    Map<String, Throwable> failures = Failures.of(Doomed.class);

    assertThat(failures).containsOnlyKeys("timer");
    assertThat(failures.get("timer")).hasCauseInstanceOf(NumberFormatException.class);
  }

  @Nested
  @InMemoryExtension
  class Annotated {
    private final int visitsAtConstruction = VISITS.get();

    @RepeatedTest(2)
    void eachTestStartsEmpty(InMemoryStorage storage) {
      assertThat(visitsAtConstruction).isZero();
      assertThat(VISITS.update(n -> n + 1)).isEqualTo(1);
      assertThat(storage.local().get("visits")).hasToString("1");
    }

    @Test
    void simulatedContextsShareTheStorage(InMemoryMessaging messaging) throws Exception {
      messaging.openPage().run(() -> VISITS.set(7));
      assertThat(messaging.openTab("https://news.test/").call(VISITS::get)).isEqualTo(7);
    }

    @Test
    void timersAndExpiryFollowTheClock(TestClock clock) {
      clock.set(Instant.parse("2030-01-01T00:00:00Z"));
      List<Instant> ticks = new ArrayList<>();
      Async.every(40_000, () -> ticks.add(clock.now()));
      StoredValue<Integer> brief = VISITS.expiringAfter(60_000);
      brief.set(3);

      clock.advance(Duration.ofSeconds(59));
      assertThat(brief.get()).isEqualTo(3);
      clock.advance(Duration.ofSeconds(2));

      assertThat(brief.get()).isZero();
      assertThat(ticks).containsExactly(Instant.parse("2030-01-01T00:00:40Z"));
      assertThatThrownBy(() -> clock.advance(Duration.ofSeconds(-1))).hasMessageContaining("set()");
    }
  }
}
