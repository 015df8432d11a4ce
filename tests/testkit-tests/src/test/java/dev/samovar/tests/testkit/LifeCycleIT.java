package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@BrowserTest(extension = Probe.FOLDER)
class LifeCycleIT {
  @Test
  void reloadAndUpgradeKeepIdAndLocalStorage(LoadedExtension extension, @TempDir Path next)
      throws IOException {
    String id = extension.id();
    extension.localStore().set("kept", 1);
    extension.sessionStore().set("lost", 1);
    extension.web().serve("/", "<p>News");
    Page news = extension.openTab(extension.web().url("news.test", "/"));
    assertThat(extension.evaluateInContentScript(news, "chrome.runtime.id")).isEqualTo(id);

    extension.reload();

    assertThat(extension.sessionStore().getAll()).isEmpty();
    Wait.untilEquals(null, () -> extension.evaluateInContentScript(news, "chrome.runtime?.id"));

    extension.upgrade(Probe.edited(next, "manifest.json", "\"1.0\"", "\"2.0\""));

    assertThat(extension.id()).isEqualTo(id);
    assertThat(extension.worker().evaluate("chrome.runtime.getManifest().version"))
        .isEqualTo("2.0");
    assertThat(extension.localStore().get("kept")).isEqualTo(1);
    Wait.untilEquals(
        Map.of("reason", "update", "previousVersion", "1.0"),
        () -> extension.localStore().get("installed"));

    extension.worker().evaluate("self.old = true");
    extension.evaluate("void setTimeout(() => chrome.runtime.reload())");
    Wait.untilEquals(
        Map.of("reason", "update", "previousVersion", "2.0"),
        () -> readAcrossReload(extension, "installed"));
    assertThat(extension.worker().evaluate("typeof old")).isEqualTo("undefined");
  }

  @Test
  void restartKeepsTheProfileAndASecondBrowserHasItsOwn(LoadedExtension extension) {
    extension.localStore().set("kept", 1);
    extension.sessionStore().set("lost", 1);
    String url = extension.web().impersonate("https://example.com", "<title>Still here</title>");
    extension.openPage("page.html");
    // Fails as the browser closes, which must not fail the test.
    extension.worker().evaluate("chrome.tabs.onRemoved.addListener(() => chrome.tabs.get(-1))");

    extension.restartBrowser();

    assertThat(extension.localStore().get("kept")).isEqualTo(1);
    assertThat(extension.sessionStore().getAll()).isEmpty();
    assertThat(extension.openTab(url).title()).isEqualTo("Still here");
    assertThat(extension.worker().evaluate("typeof startedAt")).isEqualTo("number");
    if (OS.LINUX.isCurrentOs()) {
      Wait.untilEquals(true, () -> extension.localStore().get("startup"));
    }
    try (LoadedExtension second = LoadedExtension.from(Probe.PATH).launch()) {
      assertThat(second.localStore().get("kept")).isNull();
    }
  }

  @Test
  void brokenExtensionsAreRefusedWithTheCause(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> LoadedExtension.from(folder).launch())
        .hasMessageContaining("holds no manifest.json. Build the extension first");

    Probe.edited(folder, "manifest.json", "content.js", "absent.js");
    assertThatThrownBy(() -> LoadedExtension.from(folder).launch())
        .hasMessageStartingWith("Chrome refused the extension")
        .hasMessageContaining("absent.js");

    Probe.edited(folder, "worker.js", "self.startedAt", "nothing.startedAt");
    assertThatThrownBy(() -> LoadedExtension.from(folder).launch())
        .hasMessageStartingWith("The worker failed to start")
        .hasMessageContaining("nothing is not defined");
  }

  private static Object readAcrossReload(LoadedExtension extension, String key) {
    try {
      return extension.localStore().get(key);
    } catch (RuntimeException closedByTheReload) {
      return null;
    }
  }
}
