package dev.samovar.tests.messaging;

import static dev.samovar.messaging.Caller.EXTENSION;
import static dev.samovar.tests.messaging.Calls.once;
import static dev.samovar.tests.messaging.Calls.stick;
import static dev.samovar.tests.messaging.Calls.who;
import static dev.samovar.tests.messaging.Target.WORKER;
import static dev.samovar.tests.messaging.TopicName.OPEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.messaging.NoReceiverException;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import dev.samovar.tests.messaging.Context.Begun;
import dev.samovar.tests.messaging.Journal.Heard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * When Chrome itself stops the worker, which it does only with no debugger attached. That takes
 * half a minute, so three copies of the extension run side by side and share the wait.
 */
class LifetimeIT {
  private static final Path BUILT = Path.of("target/extension");

  @Test
  void aWorkerStaysAwakeWhileAHandlerRunsAndSleepsWhenNoneIsWithinItsDeadline(@TempDir Path mute)
      throws IOException {
    copyWithAWorkerThatServesNothing(mute);
    try (LoadedExtension busy =
        LoadedExtension.from(BUILT)
            .otherExtension(BUILT)
            .otherExtension(mute)
            .idleShutdown(true)
            .launch()) {
      Context waiting = new BrowserStage(busy).openPage().countRuns();
      Begun<Integer> slow = waiting.begin(WORKER, once(1, 45_000));

      LoadedExtension idle = busy.others().get(0);
      BrowserStage stage = new BrowserStage(idle);
      Context page = stage.openPage().subscribe(OPEN);
      Context other = stage.openPage();
      other.assertReaches(WORKER);
      assertThat(other.failureOf(WORKER, stick())).isInstanceOf(CallTimeoutException.class);
      assertThat(page.call(WORKER, once(2, 10))).isEqualTo(2);

      assertThat(page.held()).as("its open port").isEqualTo(1);

      findsNoReceiverInTheWorker(new BrowserStage(busy.others().get(1)));

      Wait.until("the idle worker stops", Duration.ofMinutes(2), () -> !idle.worker().isRunning());
      assertThat(page.call(WORKER, once(3, 10))).isEqualTo(3);
      other.publish(OPEN, "morning");
      stage.awaitHeard(page, new Heard(OPEN, "morning", EXTENSION));

      assertThat(stage.resultOf(slow)).isEqualTo(1);
      assertThat(waiting.journal().runs()).containsExactly(1);
    }
  }

  private static void findsNoReceiverInTheWorker(BrowserStage stage) {
    String advice = "nothing is serving there. Call serve in the worker's main, before any await.";
    Context page = stage.openPage();
    assertThat(page.failureOf(WORKER, who()))
        .isInstanceOf(NoReceiverException.class)
        .hasMessageEndingWith(advice);
    stage.openPage().serve();
    assertThat(page.failureOf(WORKER, who()))
        .as("while another page holds the port")
        .isInstanceOf(NoReceiverException.class)
        .hasMessageEndingWith(advice);
  }

  private static void copyWithAWorkerThatServesNothing(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(BUILT)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Files.writeString(folder.resolve("worker.js"), "");
  }
}
