package dev.samovar.browser.internal;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Explains why a browser did not start, from what it wrote. */
final class StartFailure {
  private static final String NO_SANDBOX =
      """
      It cannot set up its sandbox. That needs user namespaces, which containers often forbid and \
      which Ubuntu, since 23.10, allows only to programs that have an AppArmor profile. Samovar does \
      not turn the sandbox off for you. Choose one:
        - Use a browser that your system allows a sandbox: Google Chrome from its .deb, Ubuntu's \
      Chromium snap, or Debian's chromium with chromium-sandbox. Name it in SAMOVAR_BROWSER.
        - As root, give this browser an AppArmor profile with the rule "userns,". Samovar's \
      docs/troubleshooting.md has one.
        - Go without the sandbox: set the environment variable \
      SAMOVAR_BROWSER_ARGUMENTS=--no-sandbox. A page that exploits the browser then has all your \
      rights, so open only pages that you trust.
      """;
  private static final String NO_LIBRARIES =
      """
      It needs system libraries that are not installed. Install your distribution's Chromium or \
      Google Chrome, which bring them along.
      """;
  private static final String NO_DEBUGGING =
      """
      A policy of your organisation forbids remote debugging in this browser. Ask its administrator, \
      or name a browser that is meant for development, such as Chrome for Testing, in SAMOVAR_BROWSER.
      """;
  private static final String OTHER =
      """
      Name another browser with -Dsamovar.browser=…, or pass it arguments with \
      -Dsamovar.browser.arguments=….
      """;

  private StartFailure() {}

  /**
   * Returns the whole message.
   *
   * @param symptom what we saw, such as "It exited with 1"
   * @param output what the browser wrote
   */
  static String explain(Path executable, String symptom, String output) {
    return executable
        + " did not start. "
        + symptom
        + ". "
        + advice(output)
        + "It wrote:\n"
        + output;
  }

  private static String advice(String output) {
    if (Stream.of("No usable sandbox", "SUID sandbox helper", "Failed to move to new namespace")
        .anyMatch(output::contains)) {
      return NO_SANDBOX;
    }
    if (output.contains("error while loading shared libraries")) {
      return NO_LIBRARIES;
    }
    return output.contains("remote debugging is disallowed") ? NO_DEBUGGING : OTHER;
  }
}
