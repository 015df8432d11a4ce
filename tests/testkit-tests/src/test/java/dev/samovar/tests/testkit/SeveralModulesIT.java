package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Setup;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralModulesIT {
  private static final String ZIP = "extension/target/extension-1.0.0-extension.zip";

  @TempDir Path temporary;

  @Test
  void theManualsDevCommandRunsTheExtensionAndWatchesTheModuleThatItUses() throws IOException {
    TwoModules project = TwoModules.in(temporary);

    try (Maven dev = project.develop(Setup.findOrDownload())) {
      dev.await("[worker] Hello");
      project.greetWith("Good day");
      dev.await("[worker] Good day");
    }
  }

  @Test
  void theReviewersCommandRepeatsTheAuthorsChoices() throws IOException {
    TwoModules project = TwoModules.in(temporary.resolve("author"));
    for (String module : new String[] {".", "shared", "extension"}) {
      project.write(module + "/.paid", "");
    }
    Maven.succeeds(
        project.folder(),
        "package",
        "-DskipTests",
        "-Pbeta",
        "-Dbuild.number=7",
        "-Dsamovar.optimize=false",
        "-Dstore.password=hunter2");
    assertThat(project.folder().resolve("extension/target/extension/manifest.json"))
        .content()
        .contains("Beta paid", "1.0.7");

    Path reviewer = temporary.resolve("reviewer");
    Path sources = project.folder().resolve(ZIP.replace(".zip", "-sources.zip"));
    String text = Zips.unzip(sources, reviewer).get("BUILDING.txt");
    String command =
        "package -Dmaven.test.skip -am -pl \"extension\" -Pbeta,paid -Dbuild.number=7"
            + " -Dsamovar.optimize=false";
    assertThat(text).contains("    mvn " + command + "\n", ZIP).doesNotContain("hunter2");

    Maven.succeeds(reviewer, command.replace("\"", "").split(" ", -1));
    assertThat(reviewer.resolve(ZIP)).hasSameBinaryContentAs(project.folder().resolve(ZIP));
  }
}
