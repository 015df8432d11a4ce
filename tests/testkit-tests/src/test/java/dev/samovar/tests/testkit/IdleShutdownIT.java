package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@BrowserTest(extension = Probe.FOLDER, idleShutdown = true)
class IdleShutdownIT {
  @Test
  void chromeStopsTheIdleWorkerAndItsErrorsAreStillSeen(LoadedExtension extension) {
    assertThat(extension.openPage("page.html").evaluate("text => text.length", "x".repeat(70_000)))
        .isEqualTo(70_000);
    extension.worker().evaluate("void setTimeout(() => { throw new Error('timer failed'); })");
    extension.console().expectError("timer failed");

    Wait.until("the worker stops", Duration.ofMinutes(2), () -> !extension.worker().isRunning());

    extension.fireAlarm("fail");
    assertThat(extension.console().expectError("alarm failed")).startsWith("[worker]");
  }
}
