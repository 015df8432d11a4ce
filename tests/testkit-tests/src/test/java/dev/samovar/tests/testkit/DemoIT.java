package dev.samovar.tests.testkit;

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
        Programs.java(
            List.of("-Dsamovar.browser=" + Setup.findOrDownload()),
            Demo.class,
            Probe.FOLDER,
            "chrome://newtab/",
            screenshot.toString(),
            "h1 + button");

    String output = Programs.endsWith(0, demo);

    assertThat(output).contains(Probe.PATH.toAbsolutePath().toString(), screenshot.toString());
    assertThat(ImageIO.read(screenshot.toFile()).getWidth()).isEqualTo(1280);
  }
}
