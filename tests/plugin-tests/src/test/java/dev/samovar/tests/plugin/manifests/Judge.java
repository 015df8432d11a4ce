package dev.samovar.tests.plugin.manifests;

import com.google.gson.JsonElement;
import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.BrowserArguments;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.HiddenPage;
import dev.samovar.browser.internal.Polling;
import dev.samovar.browser.internal.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One running Chromium, which says whether it loads a folder and what it warns of. */
final class Judge implements AutoCloseable {
  record Verdict(boolean loads, List<String> messages) {}

  private static final String WARNINGS =
      """
      chrome.developerPrivate.getExtensionInfo('%s').then(
          info => [...info.installWarnings, ...info.manifestErrors.map(error => error.message)],
          () => [])
      """;

  private final Path executable = Setup.findOrDownload();
  private final Path profile = Confinement.of(executable).temporaryFolder("samovar-judge");
  private final Browser browser;
  private final CdpSession extensionsPage;

  Judge() {
    List<String> arguments = new ArrayList<>(BrowserArguments.loopbackOnly(List.of()));
    arguments.add("--lang=en-US");
    browser = Browser.launch(executable, profile, true, arguments);
    extensionsPage = HiddenPage.open(browser.cdp(), "chrome://extensions/");
    Polling.until("the extensions page", this::isReady);
  }

  Verdict load(Path folder) {
    CdpSession root = browser.cdp().root();
    String id;
    try {
      String path = browser.visibleCopyOf(folder).toString();
      id = Fields.text(root.call("Extensions.loadUnpacked", Map.of("path", path)), "id");
    } catch (BrowserException e) {
      if (!browser.cdp().isOpen()) {
        throw e;
      }
      return new Verdict(false, List.of(e.getMessage()));
    }
    List<String> warnings =
        extensionsPage.evaluate(WARNINGS.formatted(id)).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .toList();
    // A theme or a shared module may be gone already, so a failure here means nothing.
    root.send("Extensions.uninstall", Map.of("id", id)).exceptionally(gone -> null).join();
    return new Verdict(true, warnings);
  }

  private boolean isReady() {
    try {
      return extensionsPage.evaluate("!!globalThis.chrome?.developerPrivate").getAsBoolean();
    } catch (BrowserException stillNavigating) {
      return false;
    }
  }

  @Override
  public void close() {
    browser.kill();
    Folders.delete(profile);
  }
}
