package dev.samovar.browser.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The stand-ins are shell scripts")
class FindingABrowserTest {
  private static final String PLAYWRIGHTS =
      "home/.cache/ms-playwright/chromium-%d/chrome-linux64/chrome";

  private PretendMachine machine;
  private Map<String, String> environment;
  private Path root;

  @BeforeEach
  void makeMachine(@TempDir Path folder) throws IOException {
    machine = new PretendMachine(folder);
    environment = machine.environment();
    root = machine.root();
  }

  @Test
  void aSettingComesBeforeTheVariableAndThatBeforeThePath() throws IOException {
    Path usual = machine.browser("usr/bin/chromium", 156);
    assertThat(on("Linux").find(null)).contains(usual);

    Path onPath = machine.browser("bin/google-chrome", 156);
    assertThat(on("Linux").find(null)).contains(onPath);

    Path named = machine.browser("my browsers/chrome", 156);
    environment.put("SAMOVAR_BROWSER", " \"" + named + "\" ");
    assertThat(on("Linux").find(" ")).contains(named);

    assertThat(on("Linux").find("google-chrome")).contains(onPath);
  }

  @Test
  void aSettingThatNamesNothingIsAnErrorThoughThereIsABrowser() throws IOException {
    machine.browser("bin/chromium", 156);
    assertThatThrownBy(() -> on("Linux").find("absent"))
        .hasMessage(
            "samovar.browser is \"absent\", which is neither an executable file nor a command on"
                + " PATH. Name the executable of Chrome or Chromium, or remove the setting.");
  }

  @Test
  void looksWhereMacInstallsChrome() throws IOException {
    Path mac = machine.browser("Applications/Google Chrome.app/Contents/MacOS/Google Chrome", 156);

    assertThat(on("Mac OS X").find(null)).contains(mac);
    assertThat(on("Mac OS X").find(root + "/Applications/Google Chrome.app")).contains(mac);
    assertThat(on("Linux").find(null)).isEmpty();
  }

  @Test
  void findsPlaywrightsOwnOnMac() throws IOException {
    String name = "Google Chrome for Testing";
    Path own =
        machine.browser(
            "home/Library/Caches/ms-playwright/chromium-1248/chrome-mac-arm64/%s.app/Contents/MacOS/%s"
                .formatted(name, name),
            156);

    assertThat(on("Mac OS X").find(null)).contains(own);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "snap/bin/chromium",
        "var/lib/flatpak/exports/bin/org.chromium.Chromium",
        "home/.local/share/flatpak/exports/bin/com.google.Chrome"
      })
  void findsSnapsAndFlatpaksThatAreNotOnThePath(String path) throws IOException {
    Path packaged = machine.browser(path, 156);
    assertThat(on("Linux").find(null)).contains(packaged);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ProgramFiles", "PROGRAMFILES", "PROGRAMFILES(X86)", "LocalAppData"})
  void windowsSpellsItsFoldersVariablesInAnyCase(String variable) throws IOException {
    environment.put(variable, root.resolve("Program Files").toString());
    Path chrome = machine.program("Program Files/Google/Chrome/Application/chrome.exe", "");

    assertThat(on("Windows 11").find(null)).contains(chrome);
  }

  @Test
  void windowsHasItsOwnSpellingOfThePathAndOfPrograms() throws IOException {
    Path chrome = machine.program("my tools/chrome.exe", "");
    environment.remove("PATH");
    environment.put("Path", root.resolve("bin") + ";\"" + chrome.getParent() + "\";");
    assertThat(on("Windows 11").find(null)).contains(chrome);
    assertThat(on("Linux").find(null)).isEmpty();

    Path named = machine.program("beta/chrome.exe", "");
    environment.put("samovar_browser", root.resolve("beta/chrome").toString());
    assertThat(on("Windows 11").find(null)).contains(named);
  }

  @Test
  void onWindowsTheVersionIsReadFromFilesAndTheBrowserIsNotRun() throws IOException {
    environment.put("ProgramFiles", root.toString());
    String leavesATrace = "touch \"$0.ran\"";
    Path installed = machine.program("Google/Chrome/Application/chrome.exe", leavesATrace);
    Files.createDirectory(installed.resolveSibling("148.0.7778.96"));
    Path unzipped =
        machine.program(
            "home/AppData/Local/ms-playwright/chromium-1200/chrome-win64/chrome.exe", leavesATrace);
    Files.createFile(unzipped.resolveSibling("143.0.7499.4.manifest"));

    assertThat(on("Windows 11").find(null)).isEmpty();
    assertThat(on("Windows 11").advice())
        .contains(installed + " is version 148", unzipped + " is version 143");

    Files.createDirectory(installed.resolveSibling("149.0.7827.22"));
    assertThat(on("Windows 11").find(null)).contains(installed);
    assertThat(installed.resolveSibling("chrome.exe.ran")).doesNotExist();
  }

  @Test
  void aBrowserThatIsTooOldIsPassedOver() throws IOException {
    Path old = machine.browser("bin/chromium", 148);
    Path stale = machine.browser(PLAYWRIGHTS.formatted(999), 110);
    assertThat(on("Linux").find(null)).isEmpty();
    assertThat(on("Linux").advice())
        .startsWith("Install Chrome or Chromium 149 or newer")
        .contains(
            old
                + " is version 148, and loading an extension through the debugging port needs 149"
                + " or newer.",
            stale + " is version 110");

    Path recent = machine.program("bin/google-chrome", "echo 'Google Chrome 149.0.7827.22 '");
    assertThat(on("Linux").find(null)).contains(recent);
  }

  @Test
  void ofPlaywrightsBrowsersTheNewestIsTaken() throws IOException {
    machine.browser(PLAYWRIGHTS.formatted(999), 150);
    Path newest = machine.browser(PLAYWRIGHTS.formatted(1248), 156);

    assertThat(on("Linux").find(null)).contains(newest);
  }

  @Test
  void aNamedBrowserThatIsTooOldIsAnError() throws IOException {
    Path old = machine.program("chrome", "echo 'Google Chrome for Testing 140.0.7339.16'");

    assertThatThrownBy(() -> on("Linux").find(old.toString()))
        .hasMessageContainingAll("samovar.browser names " + old, "version 140", "149 or newer");
  }

  @Test
  void aBrowserWithVersionNumbersOfItsOwnIsGivenATry() throws IOException {
    Path other = machine.program("vivaldi", "echo 'Vivaldi 8.1.4000.12 stable'");
    assertThat(on("Linux").find(other.toString())).contains(other);
  }

  @Test
  void ubuntusWrapperIsPassedOverWhenItsSnapIsNotInstalled() throws IOException {
    Path wrapper = machine.program("bin/chromium-browser", "echo 'Install the snap' >&2; exit 1");

    assertThat(on("Linux").find(null)).isEmpty();
    assertThat(on("Linux").advice())
        .endsWith(wrapper + " does not run: it exited with 1. Install the snap");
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
    assumeNoSetting();
    Path packaged = machine.browser("packaged", 156);
    Path apt =
        machine.program("bin/apt-get", "[ $1 = install ] && cp '" + packaged + "' \"${0%/*}/$4\"");

    assertThat(Setup.find(on("Linux"), true, () -> null)).isEqualTo(apt.resolveSibling("chromium"));
  }

  @Test
  void downloadsWhenAptFailsAndExplainsWhenThatFailsToo() throws IOException {
    assumeNoSetting();
    Path stale = machine.browser(PLAYWRIGHTS.formatted(1200), 143);
    String failing = machine.program("bin/apt-get", "exit 100").toString();
    assertThatThrownBy(() -> Setup.find(on("Linux"), true, () -> new ProcessBuilder(failing)))
        .hasMessageStartingWith("Found no browser to use, and could not download one. Install")
        .hasMessageContaining(stale + " is version 143");

    Path own = root.resolve(PLAYWRIGHTS.formatted(1248));
    Path download = machine.program("download", "mkdir -p \"${2%/*}\" && cp \"$1\" \"$2\"");
    String offered = machine.browser("offered", 156).toString();
    ProcessBuilder command = new ProcessBuilder(download.toString(), offered, own.toString());
    assertThat(Setup.find(on("Linux"), true, () -> command)).isEqualTo(own);
  }

  private static void assumeNoSetting() {
    assumeTrue(System.getProperty("samovar.browser") == null, "The setting leaves nothing to find");
  }

  private BrowserFinder on(String system) {
    return machine.finder(system);
  }
}
