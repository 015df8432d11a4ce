package dev.samovar.tests.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Demo;
import dev.samovar.browser.internal.Setup;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Other systems always have a display, where the demo waits for its user. */
@EnabledOnOs(OS.LINUX)
class DemoIT {
  @Test
  void withNoDisplayItSavesAScreenshotAndPrintsBothPaths(@TempDir Path folder) throws Exception {
    Path screenshot = folder.resolve("pictures/demo.png");
    ProcessBuilder demo =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dsamovar.browser=" + Setup.findOrDownload(),
            "-cp",
            System.getProperty("java.class.path"),
            Demo.class.getName(),
            Probe.FOLDER,
            "chrome://newtab/",
            screenshot.toString(),
            "h1 + button");
    demo.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));

    Process process = demo.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(output).contains(Probe.PATH.toAbsolutePath().toString(), screenshot.toString());
    assertThat(process.waitFor()).isZero();
    assertThat(ImageIO.read(screenshot.toFile()).getWidth()).isEqualTo(1280);
  }
}
