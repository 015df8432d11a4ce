package dev.samovar.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What promises, fibres, timers and fetch do, in Chromium and on the JVM alike. */
abstract class CoreContract {
  private static EchoServer server;

  /** Runs the scenario on the platform under test and returns its trace. */
  abstract String run(String scenario, String serverUrl);

  @BeforeAll
  static void startServer() throws IOException {
    server = new EchoServer();
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @Test
  void fibresStartAtOnceEvenInsideAnother() {
    expect(
        "start",
        "outer starts",
        "inner starts",
        "outer goes on",
        "done: false",
        "42",
        "done: true");
  }

  @Test
  void theFirstSettlementWinsAndWaitersResumeInOrder() {
    expect("waiters", "resolved", "a1", "b1", "c1");
  }

  @Test
  void awaitKeepsTheFailure() {
    expect(
        "failures",
        "java.lang.IllegalStateException: unchecked",
        "dev.samovar.chrome.TaskException: checked",
        "java.io.IOException: checked",
        "java.io.IOException: passed on");
  }

  @Test
  void thenAndRecoverChain() {
    expect("chain", "2", "saw gone", "kept", "right handler");
  }

  @Test
  void allKeepsOrderAndFailsFast() {
    expect("all", "[a, b, c]", "[]", "java.lang.IllegalStateException: one");
  }

  @Test
  void timeoutFailsOnlyWhatIsLate() {
    expect(
        "timeout",
        "dev.samovar.chrome.PromiseTimeoutException: No result within 5 ms",
        "in time",
        "java.lang.IllegalStateException: own");
  }

  @Test
  void repeatingRunsNeverOverlapAndClosedTimersStayQuiet() {
    expect("timers", "begin 1", "end 1", "begin 2", "end 2", "stop", "quiet");
  }

  @Test
  void localsPassToChildrenAndNowhereElse() {
    expect("locals", "parent", "parent", "child", "timer sees null", "parent");
  }

  @Test
  void hundredsOfFibresWaitAtOnce() {
    expect("many", "125250");
  }

  @Test
  void fetchSendsMethodHeadersAndText() {
    expect(
        "fetch text", "true", "PATCH application/json [new]", "null", "{\"tea\":\"чай 🍵\"}", "16");
  }

  @Test
  void fetchSendsBytesAndCanBeSentAgain() {
    expect("fetch bytes", "[0, -1, 127, -128]", "POST image/png null");
  }

  @Test
  void anErrorStatusIsAResponse() {
    expect("fetch status", "418", "false", server.url() + "/teapot");
  }

  @Test
  void aTimeoutCoversTheBodyAndHidesTheQuery() {
    expect(
        "fetch timeout",
        "TIMEOUT GET " + server.url() + "/stall: no complete response within 200 ms");
  }

  @Test
  void abortEndsCurrentAndLaterSends() {
    String aborted = "ABORTED GET " + server.url() + "/stall: aborted";
    expect("fetch abort", aborted, aborted);
  }

  @Test
  void aLostConnectionOrABadHeaderFailsThePromise() {
    expect("fetch network", "NETWORK", "NETWORK");
  }

  private void expect(String scenario, String... steps) {
    assertThat(run(scenario, server.url())).isEqualTo(String.join(" | ", steps));
  }
}
