package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Target.WORKER;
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
    implements RouteContract,
        ErrorContract,
        AccessContract,
        TopicContract,
        StuckHandlerContract,
        EnduranceContract {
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
  void aConnectionThatNoCallUsesIsClosed() {
    Context page = stage.openPage();
    Context tab = stage.openTab("shop.test").serve();
    page.assertReaches(tab.target());
    assertThat(page.held()).as("its connection").isEqualTo(1);
    stage.pause(60_000);
    assertThat(page.held()).isZero();
    page.assertReaches(tab.target());
  }

  @Test
  void theDefaultDeadlineIsAMinute() {
    Context page = stage.openPage();
    double start = Async.now();
    assertThat(page.failureOf(WORKER, hang())).isInstanceOf(CallTimeoutException.class);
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
