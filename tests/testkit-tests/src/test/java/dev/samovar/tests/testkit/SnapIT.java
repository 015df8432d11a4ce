package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Demo;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.Setup;
import dev.samovar.testkit.LoadedExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The real browser, started the way a snap is: through a link to a program called "snap", and with
 * an empty folder mounted over the one in which everyone else keeps temporary files.
 */
@EnabledOnOs(OS.LINUX)
class SnapIT {
  private static final String SNAP =
      """
      #!/bin/sh
      exec unshare --map-root-user --mount sh -c '
        mount -t tmpfs none "$1" && user=$2 group=$3 && shift 3 &&
        exec unshare --map-user=$user --map-group=$group "$@"
      ' sh '%s' "$(id -u)" "$(id -g)" '%s' "$@"
      """;

  private Path home;
  private Path unseen;
  private Path chromium;

  @BeforeEach
  void installTheSnap(@TempDir Path root) throws Exception {
    Path browser = Setup.findOrDownload();
    assumeFalse(Confinement.of(browser).hidesFolders(), "Every other test runs a real snap");
    home = Files.createDirectory(root.resolve("home"));
    unseen = Files.createDirectory(root.resolve("tmp"));
    Path snap = Files.writeString(root.resolve("snap"), SNAP.formatted(unseen, browser));
    assertThat(snap.toFile().setExecutable(true)).isTrue();
    chromium = Files.createSymbolicLink(root.resolve("chromium"), snap);
    assumeTrue(Programs.works(chromium.toString(), "--version"), "User namespaces are forbidden");
  }

  @Test
  void theTestKitLoadsUploadsAndDownloadsAndLeavesNothingBehind() throws Exception {
    String output = Programs.endsWith(0, java(UploadAndDownload.class));

    assertThat(output).contains("Came back: there and back");
    assertThat(home.resolve("snap/chromium/common/samovar")).isEmptyDirectory();
  }

  @Test
  void theDemoShowsAnExtensionFromAFolderThatTheBrowserCannotSee() throws Exception {
    Path extension = unseen.resolve("extension");
    Folders.replace(extension, Probe.PATH);
    Path screenshot = unseen.resolve("demo.png");

    Programs.endsWith(
        0, java(Demo.class, extension.toString(), "page.html", screenshot.toString(), "button"));

    assertThat(screenshot).isNotEmptyFile();
  }

  @Test
  void theDevGoalRunsAProjectThatTheBrowserCannotSee() throws IOException {
    TwoModules project = TwoModules.in(unseen.resolve("project"));

    try (Maven dev = project.develop(chromium, "-Duser.home=" + home)) {
      assertThat(dev.await("[worker] Hello"))
          .contains("cannot use " + project.folder().resolve("extension/target/dev/profile"));
      project.greetWith("Good day");
      dev.await("[worker] Good day");
    }
  }

  private ProcessBuilder java(Class<?> main, String... arguments) {
    List<String> machine =
        List.of(
            "-Duser.home=" + home, "-Djava.io.tmpdir=" + unseen, "-Dsamovar.browser=" + chromium);
    ProcessBuilder java = Programs.java(machine, main, arguments);
    java.environment().put("TMPDIR", unseen.toString());
    // Spares unpacking Playwright's driver into the new home folder.
    java.environment().putIfAbsent("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache");
    return java;
  }

  /** A user's test, which gives a page a temporary file and takes the same text back from it. */
  public static final class UploadAndDownload {
    public static void main(String[] args) throws IOException {
      Path upload = Files.writeString(Files.createTempFile("upload", ".txt"), "there and back");
      try (LoadedExtension extension = LoadedExtension.from(Probe.PATH).launch()) {
        Page page = extension.openPage("page.html");
        page.evaluate("document.body.innerHTML = '<input type=file><a download>Save</a>'");
        page.locator("input").setInputFiles(upload);
        page.evaluate(
            """
            async () => {
              const text = await document.querySelector('input').files[0].text();
              document.querySelector('a').href = URL.createObjectURL(new Blob([text]));
            }
            """);
        Download download = page.waitForDownload(() -> page.locator("a").click());
        System.out.println("Came back: " + Files.readString(download.path()));
      }
      // The kit keeps Playwright for the next test, and its threads would keep this JVM alive.
      System.exit(0);
    }
  }
}
