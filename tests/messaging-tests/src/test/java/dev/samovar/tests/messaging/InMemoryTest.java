package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.messaging.internal.Request;
import dev.samovar.messaging.internal.Route;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract on the test kit's transport, and what a virtual clock makes quick to show. */
@InMemoryExtension
class InMemoryTest
    implements RouteContract, ErrorContract, AccessContract, TopicContract, EnduranceContract {
  private final MemoryStage stage;

  InMemoryTest(InMemoryMessaging messaging, TestClock clock) {
    stage = new MemoryStage(messaging, clock);
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @AfterEach
  void everyErrorWasExpected() {
    assertThat(stage.unexpected()).isEmpty();
  }

  @Test
  void theWorkerStaysAwakeForAHandlerAndThenSleeps() {
    Context page = stage.openPage();
    assertThat(page.call("worker", "once", 1, 45_000)).isEqualTo("ok 1");
    stage.pause(30_000);
    assertThat(stage.isWorkerRunning()).isFalse();
    assertThat(page.call("worker", "once", 2, 0)).isEqualTo("ok 2");
  }

  @Test
  void theDefaultDeadlineIsAMinute() {
    Context page = stage.openPage();
    double start = Async.now();
    assertThat(page.call("worker", "hang")).startsWith("CallTimeoutException");
    assertThat(Async.now() - start).isEqualTo(60_000);
  }

  /** The server allows this method a minute, so only the caller's timer can end the call. */
  @ParameterizedTest
  @ValueSource(ints = {1, 50, 100, 101, 250, 25_000})
  void aCallersDeadlineIsExactThoughQuickCallsShareATimer(int deadline) {
    ProbeRpc.inWorker().text(1);
    stage.pause(30);
    double start = Async.now();

    assertThatThrownBy(new Request(Route.worker(), "Probe", "hang", deadline)::send)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(Async.now() - start).isEqualTo(deadline);
  }
}
