package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A user who is not root, on a system that allows the browser no sandbox, as Ubuntu 24.04 does. */
@EnabledOnOs(OS.LINUX)
class SandboxIT {
  private static final String NONE_USABLE = "--disable-namespace-sandbox --disable-setuid-sandbox";

  @Test
  void theBrowserRunsWithoutItsSandboxOnlyWhenTheUserSaysSo() throws Exception {
    Path browser = Setup.findOrDownload();
    assumeFalse(Confinement.of(browser).hidesFolders(), "A snap's script picks its own sandbox");
    ProcessBuilder setup =
        Programs.java(
            List.of("-Dsamovar.browser=" + browser, "-Dsamovar.browser.arguments=" + NONE_USABLE),
            Setup.class);
    if (Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
      assumeTrue(
          Programs.works("unshare", "--map-user=1000", "true"), "Root cannot pose as a user");
      setup.command().addAll(0, List.of("unshare", "--map-user=1000", "--map-group=1000"));
    }

    setup.environment().remove("SAMOVAR_BROWSER_ARGUMENTS");
    assertThat(Programs.endsWith(1, setup))
        .contains(
            "It cannot set up its sandbox",
            "AppArmor profile",
            "SAMOVAR_BROWSER_ARGUMENTS=--no-sandbox",
            "No usable sandbox");

    setup.environment().put("SAMOVAR_BROWSER_ARGUMENTS", "--no-sandbox");
    assertThat(Programs.endsWith(0, setup)).contains("Browser: " + browser);
  }
}
