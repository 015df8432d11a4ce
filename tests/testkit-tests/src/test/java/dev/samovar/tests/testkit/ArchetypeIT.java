package dev.samovar.tests.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Folders;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty folder to the Web Store's zip. */
class ArchetypeIT {
  private static final String ZIP = "target/reading-tally-1.0.0-extension.zip";
  private static final String SOURCES = "target/reading-tally-1.0.0-extension-sources.zip";
  private static final String SCRIPT_CACHE = "target/samovar/scripts";

  private static Starter project;
  private static Path repository;
  private static String output;

  @BeforeAll
  static void generateAndVerify(@TempDir Path temporary) throws IOException {
    project = Starter.generate(temporary);
    Files.writeString(project.file(".env"), "TOKEN=private");
    Files.writeString(project.file("notes.txt"), "private");
    repository = temporary.resolve("repository");
    output =
        Maven.succeeds(
            project.folder(),
            "verify",
            "org.apache.maven.plugins:maven-deploy-plugin:3.2.0:deploy",
            "-DaltDeploymentRepository=test::" + repository.toUri());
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
    Map<String, String> files = unzip(project.file(ZIP), unpacked);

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
    Map<String, String> files = unzip(project.file(SOURCES), elsewhere);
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
    assertThat(repository.resolve("com/example/reading-tally/1.0.0"))
        .isDirectoryContaining("glob:**-1.0.0-extension.zip")
        .isDirectoryContaining("glob:**-1.0.0-extension-sources.zip");
  }

  private static Map<String, String> unzip(Path zip, Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] bytes = in.readAllBytes();
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
        files.put(entry.getName(), new String(bytes, UTF_8));
      }
    }
    return files;
  }
}
