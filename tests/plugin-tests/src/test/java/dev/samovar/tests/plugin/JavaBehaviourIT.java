package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.tests.plugin.behaviour.Probes;
import dev.samovar.tests.plugin.behaviour.ThreadProbes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The JVM judges what the JDK trims and the shrinker make of a program. */
@BrowserTest(sharedBrowser = true)
class JavaBehaviourIT {
  private static List<String> onTheJvm;

  @BeforeAll
  static void runOnTheJvm() throws Exception {
    onTheJvm = Probes.transcript().lines().toList();
    assertThat(onTheJvm).hasSizeGreaterThan(100);
  }

  @Test
  void aReleaseBuildPrintsWhatTheJvmDoes(LoadedExtension extension) {
    assertThat(transcript(extension, "probes.html")).containsExactlyElementsOf(onTheJvm);
  }

  @Test
  void threadsTakeTurnsAsOnTheJvm(LoadedExtension extension) throws Exception {
    assertThat(transcript(extension, "thread-probes.html"))
        .containsExactlyElementsOf(ThreadProbes.transcript().lines().toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"DEV", "QUICK"})
  void soDoTheFasterBuilds(Mode mode, LoadedExtension extension, @TempDir Path folder) {
    Project project = new Project(folder).withClassesOf(Probes.class);
    assertThat(project.build(mode).problems()).isEmpty();
    String page = "<meta charset=utf-8><script defer src=/" + mode + ".js></script><body></body>";
    extension.web().serve("/" + mode + ".js", "text/javascript", project.output("probes.js"));
    assertThat(
            extension
                .openTab(extension.web().serve("/" + mode, page))
                .locator("body:not(:empty)")
                .textContent()
                .lines())
        .containsExactlyElementsOf(onTheJvm);
  }

  private static List<String> transcript(LoadedExtension extension, String page) {
    return extension.openPage(page).getByText(":").textContent().lines().toList();
  }
}
