package dev.samovar.browser.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Without this mode, Chrome switches off an unpacked extension that reloads or is restarted. */
final class DeveloperMode {
  private DeveloperMode() {}

  /** The quick way, for a new profile on Linux. Other systems sign this preference. */
  static boolean preset(Path profile) throws IOException {
    Path folder = profile.resolve("Default");
    if (!System.getProperty("os.name").equals("Linux") || Files.exists(folder)) {
      return false;
    }
    Files.writeString(
        Files.createDirectories(folder).resolve("Preferences"),
        "{\"extensions\": {\"ui\": {\"developer_mode\": true}}}");
    return true;
  }

  /** Flips the switch of the extensions page. */
  static void enter(Cdp cdp) {
    CdpSession page = HiddenPage.open(cdp, "chrome://extensions/");
    Polling.until("the extensions page", () -> HiddenPage.has(page, "developerPrivate"));
    page.evaluate("chrome.developerPrivate.updateProfileConfiguration({inDeveloperMode: true})");
    String id = Fields.text(page.call("Target.getTargetInfo"), "targetInfo", "targetId");
    cdp.root().call("Target.closeTarget", Map.of("targetId", id));
  }
}
