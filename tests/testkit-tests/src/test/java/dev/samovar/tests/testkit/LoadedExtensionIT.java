package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.microsoft.playwright.Page;
import dev.samovar.codec.Codecs;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.LocalWeb;
import dev.samovar.testkit.Wait;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

@BrowserTest(
    extension = Probe.FOLDER,
    otherExtensions = "src/test/extensions/bare",
    language = "de",
    hosts = "shop.example",
    browserArguments = "--user-agent=Probe agent",
    sharedBrowser = true)
class LoadedExtensionIT {
  private static final String CONTEXT_TYPES =
      "chrome.runtime.getContexts({}).then(all => all.map(each => each.contextType))";
  private static final String INJECT_INTO_ACTIVE_TAB =
      """
      async () => {
        const [{id: tabId}] = await chrome.tabs.query({active: true});
        const func = () => document.title;
        return (await chrome.scripting.executeScript({target: {tabId}, func}))[0].result;
      }
      """;

  record Note(String text, int stars) {}

  private final LoadedExtension extension;

  LoadedExtensionIT(LoadedExtension extension) {
    this.extension = extension;
  }

  @Test
  void opensPagesAndTheNewTab() {
    assertThat(extension.openPage("panel.html").title()).isEqualTo("Probe panel");
    assertThat(extension.openTab("chrome://newtab/").title()).isEqualTo("Probe page");
  }

  @Test
  void opensTheRealPopup() {
    assertThat(extension.openPopup().title()).isEqualTo("Probe popup");
    assertThat((List<?>) extension.evaluate(CONTEXT_TYPES)).anyMatch("POPUP"::equals);
  }

  @Test
  void opensTheRealSidePanel() {
    assertThat(extension.openSidePanel().title()).isEqualTo("Probe panel");
    assertThat((List<?>) extension.evaluate(CONTEXT_TYPES)).anyMatch("SIDE_PANEL"::equals);
  }

  @Test
  void popupOverATabMayReadThatTab() {
    String url = extension.web().serve("/private", "<title>Private</title>");
    Page tab = extension.openTab(url);
    String activeUrl = "chrome.tabs.query({active: true}).then(tabs => tabs[0].url)";
    assertThat(extension.evaluate(activeUrl)).isNull();

    assertThat(extension.openPopup(tab).evaluate(activeUrl)).isEqualTo(url);
  }

  @Test
  void toolbarClickGrantsActiveTabForTheGivenTab() {
    String url = extension.web().serve("/twin", "<title>Twin</title>");
    Page first = extension.openTab(url);
    extension.openTab(url);
    first.evaluate("document.title = 'First twin'");
    extension.evaluate("chrome.action.setPopup({popup: ''})");

    extension.clickToolbarIcon(first);

    Wait.untilEquals("First twin", () -> extension.localStore().get("clicked"));
    first.evaluate("0");
    assertThat(extension.evaluate(INJECT_INTO_ACTIVE_TAB)).isEqualTo("First twin");
    extension.evaluate("chrome.action.setPopup({popup: 'popup.html'})");
  }

  @Test
  void findsAnOffscreenDocument() {
    extension.evaluate(
        "chrome.offscreen.createDocument({url: 'page.html?off', reasons: ['BLOBS'], justification: 'x'})");
    assertThat(extension.waitForPage("page.html?off").title()).isEqualTo("Probe page");
    extension.evaluate("chrome.offscreen.closeDocument()");
  }

  @Test
  void evaluatesInTheWorkerAndConvertsValues() {
    assertThat(extension.worker().evaluate("self.constructor.name;"))
        .isEqualTo("ServiceWorkerGlobalScope");
    assertThat(extension.worker().evaluate("[1, 2 ** 40, 0.5, null, {a: await true}]"))
        .isEqualTo(Arrays.asList(1, 1L << 40, 0.5, null, Map.of("a", true)));
    assertThat(
            extension.worker().evaluate("text => text + text.length", "'\"</script>\u2028\ud800"))
        .isEqualTo("'\"</script>\u2028\ud80013");
    assertThatThrownBy(() -> extension.worker().evaluate("Promise.reject(new RangeError('far'))"))
        .hasMessageStartingWith("RangeError: far");
  }

  @Test
  void stoppedWorkerLosesItsMemoryAndReadingDoesNotWakeIt() {
    extension.worker().evaluate("self.remembered = true");
    extension.worker().stop();

    extension.localStore().getAll();
    assertThat(extension.worker().isRunning()).isFalse();
    assertThat(extension.worker().evaluate("[typeof remembered, typeof startedAt]"))
        .isEqualTo(List.of("undefined", "number"));
    assertThat(extension.console().messages()).contains("[worker] worker started {version: 1.0}");
  }

  @Test
  void alarmWakesTheWorkerAndKeepsItsPeriod() {
    extension.evaluate("chrome.alarms.create('hourly', {periodInMinutes: 60})");
    extension.worker().stop();

    extension.fireAlarm("hourly");

    Wait.untilEquals("hourly", () -> extension.localStore().get("alarm"));
    assertThat(extension.evaluate("(await chrome.alarms.get('hourly')).periodInMinutes"))
        .isEqualTo(60);
  }

  @Test
  void firesCommandsWithAndWithoutAShortcut() {
    Page tab = extension.openTab(extension.web().serve("/keys", "<title>Keys</title>"));
    for (String name : List.of("keyed", "keyless")) {
      extension.worker().stop();
      extension.fireCommand(name, tab);
      Wait.untilEquals(name + " Keys", () -> extension.localStore().get("command"));
    }
    assertThatThrownBy(() -> extension.fireCommand("absent", tab))
        .hasMessageStartingWith("The extension has no command \"absent\".");
  }

  @Test
  void clicksAContextMenuItem() {
    extension.evaluate("chrome.contextMenus.create({id: 'save', title: 'Save'})");
    Page tab = extension.openTab(extension.web().serve("/menu", "<title>Menu</title>"));

    extension.clickContextMenuItem("save", tab, Map.of("linkUrl", "http://link.test/"));

    Wait.untilEquals("save http://link.test/ Menu", () -> extension.localStore().get("menu"));
  }

  @Test
  void answersThePermissionPromptEitherWay() {
    Page page = extension.openPage("page.html");
    String request = "void (self.asked = chrome.permissions.request({permissions: ['bookmarks']}))";

    page.evaluate(request);
    extension.denyPermissionPrompt();
    assertThat(page.evaluate("asked")).isEqualTo(false);

    page.evaluate(request);
    extension.acceptPermissionPrompt();
    assertThat(page.evaluate("asked")).isEqualTo(true);
  }

  @Test
  void grantsOnlyOptionalPermissions() {
    extension.grantPermissions("idle");
    extension.grantPermissions("history", "http://a.granted.test/*");

    assertThat(extension.evaluate("chrome.permissions.getAll().then(JSON.stringify)"))
        .asString()
        .contains("idle", "history", "http://a.granted.test/*");
    assertThatThrownBy(() -> extension.grantPermissions("cookies"))
        .hasMessageContaining("List each in optional_permissions");
  }

  @Test
  void speaksTheChosenLanguage() {
    assumeFalse(OS.MAC.isCurrentOs(), "Chrome on macOS takes its language from the system");
    assertThat(
            extension
                .openPage("page.html")
                .evaluate("[chrome.i18n.getMessage('greeting'), navigator.language]"))
        .isEqualTo(List.of("Hallo", "de"));
  }

  @Test
  void seedsAndReadsEachStorageArea() {
    extension.syncStore().set("note", new Note("tea", 5));
    extension.sessionStore().set("ids", Codecs.list(Codecs.INT), List.of(1, 2));

    assertThat(extension.worker().evaluate("(await chrome.storage.sync.get()).note.text"))
        .isEqualTo("tea");
    assertThat(extension.syncStore().getAll())
        .isEqualTo(Map.of("note", Map.of("text", "tea", "stars", 5)));
    assertThat(extension.sessionStore().get("ids", Codecs.list(Codecs.INT))).containsExactly(1, 2);
    assertThat(extension.localStore().get("note")).isNull();
    assertThat(extension.localStore().get("constructor")).isNull();

    extension.syncStore().remove("note");
    extension.sessionStore().clear();
    assertThat(extension.syncStore().getAll()).isEmpty();
    assertThat(extension.sessionStore().getAll()).isEmpty();
  }

  @Test
  void evaluatesAmongTheContentScriptsOfEachFrame() {
    LocalWeb web = extension.web();
    web.serve("/inner", "<title>Inner</title>");
    web.serve("/outer", "<title>Outer</title><iframe src='/inner'></iframe>");
    Page page = extension.openTab(web.url("news.test", "/outer"));

    assertThat(page.evaluate("typeof world")).isEqualTo("undefined");
    assertThat(extension.evaluateInContentScript(page, "[world, document.title, isSecureContext]"))
        .isEqualTo(List.of("content script", "Outer", false));
    assertThat(
            extension.evaluateInContentScript(page.frames().get(1), "s => document.title + s", "!"))
        .isEqualTo("Inner!");
  }

  @Test
  void impersonatesARealSite() {
    String url = extension.web().impersonate("https://example.com/a?b=c", "<title>Café</title>");
    assertThat(extension.openTab(url).evaluate("[location.origin, document.title]"))
        .isEqualTo(List.of("https://example.com", "Café"));
  }

  @Test
  void resolvesOnlyTheNamedHosts() {
    extension.web().serve("/shop", "<title>Shop</title>");
    assertThat(extension.openTab(extension.web().url("shop.example", "/shop")).title())
        .isEqualTo("Shop");
    // Chrome would take this name to loopback by itself, were it not for the kit's rules.
    assertThatThrownBy(() -> extension.openTab(extension.web().url("shop.localhost", "/shop")))
        .hasMessageContaining("ERR_NAME_NOT_RESOLVED");
  }

  @Test
  void passesBrowserArgumentsAndLoadsOtherExtensions() {
    LoadedExtension bare = extension.others().get(0);

    assertThat(bare.evaluate("[chrome.runtime.getManifest().name, navigator.userAgent]"))
        .isEqualTo(List.of("Bare", "Probe agent"));
    assertThatThrownBy(bare::worker).hasMessageStartingWith("The extension has no service worker.");
    assertThatThrownBy(bare::openPopup).hasMessageStartingWith("The extension has no popup.");
    assertThatThrownBy(() -> bare.localStore().get("a"))
        .hasMessage("The extension has no chrome.storage. Add \"storage\" to its permissions.");
  }

  @Test
  void expectedErrorsDoNotFailTheTest() {
    extension.fireAlarm("fail");
    assertThat(extension.console().expectError("alarm failed")).startsWith("[worker] error: ");

    extension.console().allowErrors("Probe page failed");
    extension.openPage("page.html").locator("button").dblclick();
  }

  @Test
  void rejectionThatIsHandledLateIsNoError() {
    extension.worker().evaluate("void (self.late = Promise.reject(new Error('late')))");
    Wait.untilAsserted(
        () -> assertThat(extension.console().messages()).anyMatch(line -> line.contains("late")));
    extension.worker().evaluate("late.catch(() => {})");
  }
}
