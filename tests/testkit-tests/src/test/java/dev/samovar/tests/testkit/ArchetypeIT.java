package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Folders;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty folder to the Web Store's zip. */
class ArchetypeIT {
  private static final String ZIP = "target/reading-tally-1.0.0-extension.zip";
  private static final String SOURCES = "target/reading-tally-1.0.0-extension-sources.zip";
  private static final String SCRIPT_CACHE = "target/samovar/scripts";

  private static Starter project;
  private static String output;

  @BeforeAll
  static void generateAndVerify(@TempDir Path temporary) throws IOException {
    project = Starter.generate(temporary);
    Files.writeString(project.file(".env"), "TOKEN=private");
    Files.writeString(project.file("notes.txt"), "private");
    output = Maven.succeeds(project.folder(), "verify");
  }

  @Test
  void bothOfItsTestsPassAndNothingWarns() {
    assertThat(output)
        .containsPattern("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0.* com.example.TallyTest")
        .containsPattern(
            "Tests run: 1, Failures: 0, Errors: 0, Skipped: 0.* com.example.ExtensionIT")
        // Newer JDKs and Mavens add warnings of their own, which name no file of the project.
        .doesNotContainPattern("\\[WARNING].*(src/|target/|pom.xml)");
    assertThat(project.file(".gitignore")).content().contains("target/");
  }

  @Test
  void theStoreZipHoldsJustTheReleaseBuildAndRuns(@TempDir Path unpacked) throws IOException {
    Map<String, String> files = Zips.unzip(project.file(ZIP), unpacked);

    assertThat(files)
        .containsOnlyKeys(
            "icons/128.png",
            "icons/32.png",
            "manifest.json",
            "popup.css",
            "popup.html",
            "popup.js",
            "reading-time.css",
            "reading-time.js",
            "worker.js");
    assertThat(files.values()).noneMatch(text -> text.contains("sourceMappingURL"));
    try (LoadedExtension extension = LoadedExtension.from(unpacked).launch()) {
      assertThat(extension.evaluate("chrome.runtime.getManifest().version")).isEqualTo("1.0.0");
      assertThat(extension.console().messages()).contains("[worker] info: The worker has started");
    }
  }

  @Test
  void aReviewerGetsTheSameZipFromTheSources(@TempDir Path elsewhere) throws IOException {
    Map<String, String> files = Zips.unzip(project.file(SOURCES), elsewhere);
    assertThat(files).containsKeys("pom.xml", "README.md").doesNotContainKeys(".env", "notes.txt");
    assertThat(files.get("BUILDING.txt")).contains("mvn package -Dmaven.test.skip\n", ZIP);

    // The plugin's tests show that scripts are reproducible. Equal classes find them in this cache.
    Folders.replace(elsewhere.resolve(SCRIPT_CACHE), project.file(SCRIPT_CACHE));
    Maven.succeeds(elsewhere, "package", "-Dmaven.test.skip", "-Duser.timezone=Asia/Tokyo");

    assertThat(elsewhere.resolve(ZIP)).hasSameBinaryContentAs(project.file(ZIP));
    assertThat(elsewhere.resolve(SOURCES)).hasSameBinaryContentAs(project.file(SOURCES));
  }

  @Test
  void bothZipsAreAttachedToTheBuild() {
    assertThat(output)
        .contains(
            "Attached com.example:reading-tally:zip:extension:1.0.0 as "
                + Path.of(ZIP).getFileName(),
            "Attached com.example:reading-tally:zip:extension-sources:1.0.0 as "
                + Path.of(SOURCES).getFileName());
  }
}
