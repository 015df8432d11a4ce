package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract in Chromium. {@link InMemoryContractTest} has the same in memory. */
@BrowserTest(sharedBrowser = true)
class ChromiumContractIT {
  private static LoadedExtension extension;
  private static Page page;
  private static Page site;

  @BeforeAll
  static void open(LoadedExtension loaded) {
    extension = loaded;
    page = extension.openPage("contract.html");
    site = Remote.insecureSite(extension);
  }

  @BeforeEach
  void empty() {
    // The session area keeps the count of writes to sync.
    extension.evaluate(
        """
        async () => {
          const {local, sync, session} = chrome.storage;
          const ledger = await session.get('$samovar/sync-writes');
          if (await sync.getBytesInUse()) await sync.clear();
          await Promise.all([local.clear(), session.clear(), session.set(ledger)]);
        }""");
  }

  @ParameterizedTest
  @MethodSource("dev.samovar.tests.storage.InMemoryContractTest#extensionRules")
  void inAPage(String rule) {
    assertThat(Remote.page(page).run(rule)).isEqualTo("kept");
  }

  @ParameterizedTest
  @MethodSource("dev.samovar.tests.storage.InMemoryContractTest#contentScriptRules")
  void inAContentScript(String rule) {
    assertThat(Remote.contentScript(extension, site).run(rule)).isEqualTo("kept");
  }
}
