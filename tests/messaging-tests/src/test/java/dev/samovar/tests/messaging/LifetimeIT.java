package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chrome's own timers, with no debugger on the worker. Copies of the extension share the wait. */
class LifetimeIT {
  private static final Path BUILT = Path.of("target/extension");

  @Test
  void aWorkerStaysAwakeWhileAHandlerRunsAndSleepsWhenNoneDoes(@TempDir Path mute)
      throws IOException {
    copyWithAWorkerThatServesNothing(mute);
    try (LoadedExtension busy =
        LoadedExtension.from(BUILT)
            .otherExtension(BUILT)
            .otherExtension(mute)
            .idleShutdown(true)
            .launch()) {
      Context waiting = new BrowserStage(busy).openPage().tell("count runs");
      waiting.tell("begin", "worker", "once", 1, 45_000);

      LoadedExtension idle = busy.others().get(0);
      BrowserStage stage = new BrowserStage(idle);
      Context page = stage.openPage().tell("subscribe", "open");
      Context other = stage.openPage();
      assertThat(page.call("worker", "once", 2, 10)).isEqualTo("ok 2");

      findsNoReceiverInTheWorker(new BrowserStage(busy.others().get(1)));

      assertThat(page.ask("held")).as("its open port").isEqualTo("1");
      Wait.until("the idle worker stops", Duration.ofMinutes(2), () -> !idle.worker().isRunning());
      assertThat(page.call("worker", "once", 3, 10)).isEqualTo("ok 3");
      other.tell("publish", "open", "morning");
      stage.awaitJournal(page, "open morning EXTENSION");

      assertThat(stage.awaitOutcome(waiting)).isEqualTo("ok 1");
      assertThat(waiting.lines("runs")).containsExactly("1");
    }
  }

  private static void findsNoReceiverInTheWorker(BrowserStage stage) {
    String advice = "nothing is serving there. Call serve in the worker's main, before any await.";
    Context page = stage.openPage();
    assertThat(page.call("worker", "who")).startsWith("NoReceiverException").endsWith(advice);
    stage.openPage().tell("serve");
    assertThat(page.call("worker", "who")).as("while another page holds the port").endsWith(advice);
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
