package dev.samovar.browser.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The stand-ins are shell scripts")
class StartingABrowserTest {
  private PretendMachine machine;

  @BeforeEach
  void makeMachine(@TempDir Path folder) throws IOException {
    machine = new PretendMachine(folder);
  }

  @Test
  void onlyRootLosesTheSandbox() {
    assertThat(BrowserArguments.forSystem("Linux", true)).containsExactly("--no-sandbox");
    assertThat(BrowserArguments.forSystem("Linux", false)).isEmpty();
    assertThat(BrowserArguments.forSystem("Mac OS X", false)).isEmpty();
  }

  @Test
  void onWindowsChromeIsToldNotToStartItselfAgain() {
    assertThat(BrowserArguments.forSystem("Windows 11", false))
        .containsExactly("--do-not-de-elevate");
  }

  @ParameterizedTest
  @CsvSource({
    "FATAL: No usable sandbox!, SAMOVAR_BROWSER_ARGUMENTS=--no-sandbox",
    "The SUID sandbox helper binary was found, AppArmor profile",
    "Failed to move to new namespace, user namespaces",
    "error while loading shared libraries: libnss3.so, needs system libraries",
    "DevTools remote debugging is disallowed by the system admin., A policy",
    "Something unheard of, Name another browser"
  })
  void aFailureIsReportedWithItsCauseAndIsNotRetried(String output, String advice)
      throws IOException {
    Path broken =
        machine.program("broken", "echo ran >> \"$0.runs\"; echo '" + output + "'; exit 5");

    assertThatThrownBy(() -> launch(broken))
        .hasMessageContainingAll(broken + " did not start. It exited with 5.", advice, output);
    assertThat(broken.resolveSibling("broken.runs")).hasContent("ran");
  }

  @Test
  void aProfileThatTheBrowserCannotSeeIsRefusedAtOnce() throws IOException {
    Path flatpak = machine.program("chrome", "exit 1; flatpak run com.google.Chrome");

    assertThatThrownBy(() -> launch(flatpak))
        .hasMessageContaining("is a snap or a Flatpak, which cannot use the profile");
  }

  private void launch(Path executable) {
    Browser.launch(executable, machine.root().resolve("profile"), true, List.of()).kill();
  }
}
