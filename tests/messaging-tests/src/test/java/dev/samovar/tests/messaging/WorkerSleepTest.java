package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.Json;
import dev.samovar.messaging.CallCancelledException;
import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.LimitExceededException;
import dev.samovar.messaging.Messaging;
import dev.samovar.messaging.Service;
import dev.samovar.messaging.Topic;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** What keeps the worker awake, and for how long. A virtual clock makes the minutes quick. */
@InMemoryExtension
class WorkerSleepTest {
  private static final Duration IDLE_LIMIT = Duration.ofSeconds(30);
  private static final Topic<Integer> PINGS = Topic.of("pings", Codecs.INT);

  private final InMemoryMessaging messaging;
  private final TestClock clock;
  private final Slow slow = WorkerSleepTest_SlowRpc.inWorker();

  /** A value that takes a second to make, as one does whose constructor reads storage. */
  @Json
  record Awaiting() {
    Awaiting {
      Async.sleep(1000);
    }
  }

  @Service
  @Deadline(millis = 120_000)
  interface Slow {
    void sleep(int millis, Cancellation ignored);

    void sleepAfter(Awaiting argument, int millis);
  }

  private static final class Sleeper implements Slow {
    @Override
    public void sleep(int millis, Cancellation ignored) {
      Async.sleep(millis);
    }

    @Override
    public void sleepAfter(Awaiting argument, int millis) {
      Async.sleep(millis);
    }
  }

  WorkerSleepTest(InMemoryMessaging messaging, TestClock clock) {
    this.messaging = messaging;
    this.clock = clock;
  }

  @Test
  void aHandlerKeepsItAwakeUntilItEnds() {
    InMemoryContext worker = startWorker();
    slow.sleep(100_000, new Cancellation());
    assertSleepsBetween(worker, Duration.ZERO, IDLE_LIMIT);
  }

  @Test
  void aStuckHandlerKeepsItAwakeUntilTheDeadline() {
    InMemoryContext worker = startWorker();
    assertThatThrownBy(() -> slow.sleep(Integer.MAX_VALUE, new Cancellation()))
        .isInstanceOf(CallTimeoutException.class);
    assertSleepsBetween(worker, Duration.ZERO, IDLE_LIMIT);
  }

  @Test
  void aStuckHandlerThatTheWorkerItselfCalledDoesSoToo() {
    InMemoryContext worker = startWorker();
    assertThatThrownBy(() -> worker.run(() -> slow.sleep(Integer.MAX_VALUE, new Cancellation())))
        .isInstanceOf(CallTimeoutException.class);
    assertSleepsBetween(worker, Duration.ZERO, IDLE_LIMIT);
  }

  /** Otherwise a caller could get round its limit by cancelling each call. */
  @Test
  void aCancelledHandlerThatRunsOnKeepsItsSlotAndTheWorkerUntilTheDeadline() throws Exception {
    InMemoryContext worker = startWorker();
    worker.run(() -> Messaging.setMaxCallsInFlight(1));
    Cancellation cancellation = new Cancellation();
    Async.after(0, cancellation::cancel);
    assertThatThrownBy(() -> slow.sleep(Integer.MAX_VALUE, cancellation))
        .isInstanceOf(CallCancelledException.class);

    assertThatThrownBy(() -> slow.sleep(0, new Cancellation()))
        .isInstanceOf(LimitExceededException.class);
    assertSleepsBetween(worker, Duration.ofMinutes(2), Duration.ofMinutes(2).plus(IDLE_LIMIT));
  }

  @Test
  void aHandlerWhoseArgumentsAwaitHasItsOwnDeadline() {
    InMemoryContext worker = startWorker();
    slow.sleepAfter(new Awaiting(), 100_000);
    assertThatThrownBy(() -> slow.sleepAfter(new Awaiting(), Integer.MAX_VALUE))
        .isInstanceOf(CallTimeoutException.class);
    assertSleepsBetween(worker, Duration.ZERO, IDLE_LIMIT.plusSeconds(1));
  }

  @Test
  void aStuckSubscriberKeepsItAwakeForFiveMinutes() {
    InMemoryContext worker =
        messaging.startWorker(() -> PINGS.subscribe(ping -> Async.sleep(Integer.MAX_VALUE)));
    PINGS.publish(1);
    assertSleepsBetween(worker, Duration.ofMinutes(5), Duration.ofMinutes(5).plus(IDLE_LIMIT));
  }

  private InMemoryContext startWorker() {
    return messaging.startWorker(() -> WorkerSleepTest_SlowRpc.serve(new Sleeper()));
  }

  private void assertSleepsBetween(InMemoryContext worker, Duration earliest, Duration latest) {
    clock.advance(earliest);
    assertThat(worker.isRunning()).as("awake after %s", earliest).isTrue();
    clock.advance(latest.minus(earliest));
    assertThat(worker.isRunning()).as("awake after %s", latest).isFalse();
  }
}
