package dev.samovar.testkit;

import dev.samovar.chrome.internal.JvmLoop;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The clock behind {@code Async.now()}, timers, deadlines and expiry in an {@link
 * InMemoryExtension} test. It moves when told to, and jumps to the next timer when the test awaits
 * and nothing else can run. {@code System.currentTimeMillis()} does not follow it.
 */
public final class TestClock {
  private final JvmLoop loop;

  TestClock(JvmLoop loop) {
    this.loop = loop;
  }

  /** The time that {@code Async.now()} gives. It starts at the real time. */
  public Instant now() {
    return Instant.ofEpochMilli((long) loop.now());
  }

  /** Sets the time and runs nothing, like a user who corrects the clock: timers do not notice. */
  public void set(Instant time) {
    loop.setNow((double) time.toEpochMilli());
  }

  /** Lets time pass, running each timer that falls due and all that follows from it. */
  public void advance(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("Time cannot pass backwards. To go back, use set().");
    }
    loop.advance((double) time.toMillis());
  }

  /** Runs all that is ready, such as watchers and topic listeners, and lets no time pass. */
  public void settle() {
    advance(Duration.ZERO);
  }

  /**
   * Settles, then returns the exceptions that have escaped from fibres and the failures that
   * nothing awaited. Those no longer fail the test.
   */
  public List<Throwable> takeUncaught() {
    settle();
    return loop.takeUncaught();
  }
}
