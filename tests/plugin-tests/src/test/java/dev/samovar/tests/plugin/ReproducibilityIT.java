package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.tests.plugin.behaviour.Probes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReproducibilityIT extends InProject {
  @Test
  void anotherJvmInAnotherFolderWritesTheScriptThatMavenDid() {
    assertThat(project.withClassesOf(Probes.class).build(Mode.RELEASE).problems()).isEmpty();
    assertThat(project.folder.resolve("target/extension/probes.js"))
        .hasSameBinaryContentAs(Path.of("target/extension/probes.js"));
  }
}
