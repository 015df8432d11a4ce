package dev.samovar.browser.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finds and installs browsers on a make-believe machine in a temporary folder. */
class FindingABrowserTest {
  @TempDir Path root;

  private final Map<String, String> environment = new HashMap<>();

  @Test
  void aSettingComesBeforeTheVariableAndThatBeforeThePath() throws IOException {
    Path usual = program("usr/bin/chromium", "");
    assertThat(on("Linux").find(null)).contains(usual);

    Path onPath = program("bin/google-chrome", "");
    assertThat(on("Linux").find(null)).contains(onPath);

    Path named = program("my browsers/chrome", "");
    environment.put("SAMOVAR_BROWSER", " \"" + named + "\" ");
    assertThat(on("Linux").find(" ")).contains(named);

    assertThat(on("Linux").find("google-chrome")).contains(onPath);
  }

  @Test
  void aSettingThatNamesNothingIsAnErrorThoughThereIsABrowser() throws IOException {
    program("bin/chromium", "");
    assertThatThrownBy(() -> on("Linux").find("absent"))
        .hasMessage(
            "samovar.browser is \"absent\", which is neither an executable file nor a command on"
                + " PATH. Name the executable of Chrome or Chromium, or remove the setting.");
  }

  @Test
  void looksWhereWindowsAndMacInstallChrome() throws IOException {
    environment.put("ProgramFiles", root.resolve("Program Files").toString());
    Path windows = program("Program Files/Google/Chrome/Application/chrome.exe", "");
    Path mac = program("Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "");

    assertThat(on("Windows 11").find(null)).contains(windows);
    assertThat(on("Mac OS X").find(null)).contains(mac);
    assertThat(on("Mac OS X").find(root + "/Applications/Google Chrome.app")).contains(mac);
    assertThat(on("Linux").find(null)).isEmpty();
  }

  @Test
  void onlyLinuxCanLackADisplay() {
    assertThat(on("Windows 11").hasDisplay()).isTrue();
    assertThat(on("Linux").hasDisplay()).isFalse();
    environment.put("WAYLAND_DISPLAY", "wayland-0");
    assertThat(on("Linux").hasDisplay()).isTrue();
  }

  @Test
  void installsWithAptAndThenNeedsNoDownload() throws IOException {
    assumeInstallersCanRun();
    Path apt = program("bin/apt-get", "[ $1 = install ] && cp \"$0\" \"${0%/*}/$4\"");

    assertThat(Setup.find(on("Linux"), true, () -> null)).isEqualTo(apt.resolveSibling("chromium"));
  }

  @Test
  void downloadsWhenAptFailsAndExplainsWhenThatFailsToo() throws IOException {
    assumeInstallersCanRun();
    String failing = program("bin/apt-get", "exit 100").toString();
    assertThatThrownBy(() -> Setup.find(on("Linux"), true, () -> new ProcessBuilder(failing)))
        .hasMessageStartingWith("Found no browser, and could not download one. Install Chrome");

    Path own = root.resolve("home/.cache/ms-playwright/chromium-1200/chrome-linux64/chrome");
    Path download = program("download", "mkdir -p \"${1%/*}\" && cp \"$0\" \"$1\"");
    ProcessBuilder command = new ProcessBuilder(download.toString(), own.toString());
    assertThat(Setup.find(on("Linux"), true, () -> command)).isEqualTo(own);
  }

  @Test
  void aProgramThatIsNoBrowserIsReportedWithItsOutput() throws IOException {
    assumeFalse(OS.WINDOWS.isCurrentOs());
    Path broken = program("broken", "echo 'libnss3.so is missing'; exit 127");

    assertThatThrownBy(() -> Browser.launch(broken, root.resolve("profile"), true, List.of()))
        .hasMessageContainingAll("did not start", "127", "libnss3.so is missing");
  }

  private static void assumeInstallersCanRun() {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "The stand-ins are shell scripts");
    assumeTrue(System.getProperty("samovar.browser") == null, "The setting leaves nothing to find");
  }

  private BrowserFinder on(String system) {
    environment.put("PATH", root.resolve("bin").toString());
    return new BrowserFinder(system, environment, root.resolve("home"), root);
  }

  private Path program(String path, String script) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
