package dev.samovar.tests.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JvmCoreTest extends CoreContract {
  @Override
  String run(String scenario, String serverUrl) {
    return Scenarios.run(Scenarios.PORTABLE, scenario, serverUrl);
  }

  @AfterEach
  void nothingWasLeftUncaught() {
    List<Throwable> uncaught = JvmLoop.current().takeUncaught();
    JvmLoop.reset();
    assertThat(uncaught).isEmpty();
  }

  @Test
  void theClockJumpsOverASleep() {
    JvmLoop.current().setNow(1_000);
    Async.sleep(86_400_000);
    assertThat(Async.now()).isEqualTo(86_401_000);
  }

  @Test
  void advancingRunsTheTimersThatFallDueAndAFailedRunDoesNotEndThem() {
    JvmLoop.current().setNow(0);
    List<Double> runs = new ArrayList<>();
    Async.every(
        100,
        () -> {
          runs.add(Async.now());
          throw new IllegalStateException("run " + runs.size());
        });
    JvmLoop.current().advance(250);
    assertThat(runs).containsExactly(100.0, 200.0);
    assertThat(JvmLoop.current().takeUncaught())
        .extracting(Throwable::getMessage)
        .containsExactly("run 1", "run 2");
  }

  @Test
  void aHopelessAwaitFailsInsteadOfHanging() {
    assertThatThrownBy(() -> new Deferred<String>().promise().await())
        .hasMessageStartingWith("This await would never end");
  }

  @Test
  void onlyAFailureThatNobodySeesIsUncaught() {
    Promise.failed(new IllegalStateException("forgotten"));
    Promise<String> seen = Promise.failed(new IllegalStateException("seen"));
    assertThat(seen.recover(Exception::getMessage).await()).isEqualTo("seen");
    assertThat(JvmLoop.current().takeUncaught())
        .extracting(Throwable::getMessage)
        .containsExactly("forgotten");
  }

  @Test
  void anAbandonedContextNeverGoesOnButThoseWhoWaitOnItDo() {
    Object worker = new Object();
    List<String> seen = new ArrayList<>();
    Deferred<String> gate = new Deferred<>();
    Async.run(
        () -> {
          Fibres.setLocal(JvmLoop.CONTEXT, worker);
          Async.after(10, () -> seen.add("worker timer"));
          seen.add("worker " + gate.promise().await());
        });
    Async.run(() -> seen.add("page " + gate.promise().await()));
    JvmLoop.current().abandon(worker);
    gate.resolve("woke");
    JvmLoop.current().advance(20);
    assertThat(seen).containsExactly("page woke");
  }
}
