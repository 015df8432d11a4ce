package dev.samovar.browser.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Snaps and Flatpaks are for Linux")
class ConfinementTest {
  private PretendMachine machine;
  private Path home;

  @BeforeEach
  void makeMachine(@TempDir Path folder) throws IOException {
    machine = new PretendMachine(folder);
    home = Files.createDirectories(machine.home());
  }

  @Test
  void aLinkToTheSnapProgramIsASnap() throws IOException {
    Path snap = machine.program("usr/bin/snap", "");
    Path link = Files.createSymbolicLink(machine.root().resolve("chromium"), snap);

    assertThat(Confinement.of(link, home).temporaryFolder("test-"))
        .isEmptyDirectory()
        .startsWith(home.resolve("snap/chromium/common"));
  }

  @ParameterizedTest
  @CsvSource({
    "exec /snap/bin/chromium \"$@\", snap/chromium/common",
    "exec snap run brave \"$@\", snap/brave/common",
    "exec /usr/bin/flatpak run --branch=stable --arch=x86_64 com.google.Chrome \"$@\","
        + " .var/app/com.google.Chrome"
  })
  void aScriptIsConfinedLikeWhatItRuns(String script, String ownFolder) throws IOException {
    assertThat(confinementOf(script).temporaryFolder("test-")).startsWith(home.resolve(ownFolder));
  }

  @Test
  void anyOtherBrowserUsesEveryFolderAsItIs() throws IOException {
    Confinement none = confinementOf("# Not /snap/bin/chromium\nexec /usr/lib/chromium/chromium");
    Path folder = machine.root().resolve("tmp/profile");

    assertThat(none.hidesFolders()).isFalse();
    assertThat(none.usableInsteadOf(folder)).isEqualTo(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "home/code/target, true",
    "home/code/.worktrees/target, true",
    "home/snapshots/target, true",
    "home/snap/chromium/common/profile, true",
    "home/snap/firefox/common/profile, false",
    "home/.cache/target, false",
    "home/../tmp/target, false",
    "opt/code/target, false"
  })
  void aSnapSeesTheHomeFolderApartFromWhatIsHidden(String folder, boolean isSeen)
      throws IOException {
    assertThat(snap().canUse(machine.root().resolve(folder))).isEqualTo(isSeen);
  }

  @Test
  void aLinkCountsAsWhatItLeadsTo() throws IOException {
    Path outside = Files.createDirectories(machine.root().resolve("disk"));
    Path out = Files.createSymbolicLink(home.resolve("code"), outside);
    Path in = Files.createSymbolicLink(machine.root().resolve("shortcut"), home);

    assertThat(snap().canUse(out.resolve("target"))).isFalse();
    assertThat(snap().usableInsteadOf(in.resolve("target"))).isEqualTo(home.resolve("target"));
  }

  @Test
  void eachHiddenFolderHasItsOwnLastingSubstitute() throws IOException {
    Path one = machine.root().resolve("one/profile");
    Path substitute = snap().usableInsteadOf(one);

    assertThat(snap().canUse(substitute)).isTrue();
    assertThat(substitute)
        .isEqualTo(snap().usableInsteadOf(one))
        .isNotEqualTo(snap().usableInsteadOf(machine.root().resolve("two/profile")));
  }

  @Test
  void aFlatpakIsNotTrustedToSeeTheHomeFolder() throws IOException {
    assertThat(confinementOf("flatpak run org.chromium.Chromium").canUse(home.resolve("code")))
        .isFalse();
  }

  private Confinement snap() throws IOException {
    return confinementOf("exec /snap/bin/chromium \"$@\"");
  }

  private Confinement confinementOf(String script) throws IOException {
    return Confinement.of(machine.program("browser", script), home);
  }
}
