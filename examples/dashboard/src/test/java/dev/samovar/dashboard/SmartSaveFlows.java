package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Workbench.button;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class SmartSaveFlows {
  private static final String ARTICLE =
      """
      <!doctype html><html lang=en><title>Notes &lt;3</title>
      <meta name=description content="Compression for a time-series database. Part two.">
      <main><h1>Notes</h1><p><a href="https://games.test/caves">Procedural dungeons in Godot</a></main>
      """;

  private LoadedExtension extension;
  private Workbench workbench;
  private String url;

  @BeforeEach
  void start(LoadedExtension extension) {
    this.extension = extension;
    workbench = Workbench.fresh(extension).seed(Samples.library());
    url = extension.web().serve("/article", ARTICLE);
  }

  @Test
  void theToolbarSavesAndThePopupCorrects() {
    Page popup = workbench.saveByToolbar(extension.openTab(url));

    assertThat(popup.locator(".verdict")).containsText("Saved to Tidepool");
    assertThat(popup.locator(".verdict")).containsText("Filed by the built-in classifier.");
    assertThat(saved())
        .extracting("title", "url", "purpose", "projectId")
        .containsExactly("Notes <3", url, "Compression for a time-series database.", "tidepool");
    assertThat(saved().rating()).isBetween(3, 5);

    popup.getByLabel("Project").selectOption("Lantern");
    assertThat(popup.locator(".verdict")).containsText("Saved to Lantern");
    popup.getByLabel("1 out of 5").check();
    Wait.untilEquals(1, () -> saved().rating());
    assertThat(saved().filing()).isEqualTo(Filing.CORRECTED);

    button(popup, "Remove").click();
    button(popup, "Save this page").click();
    assertThat(popup.locator(".verdict")).containsText("Saved to Lantern");
  }

  @Test
  void theShortcutWakesTheWorkerAndARepeatIsRecognised() {
    // An http: page under a host name, which has fewer APIs than 127.0.0.1.
    String insecure = extension.web().url("blog.test", "/article");
    Page tab = extension.openTab(insecure);
    extension.worker().stop();

    extension.fireCommand("smart-save", tab);
    awaitToast(tab, "Saved to Tidepool");
    assertThat(tab.evaluate("document.querySelector('workbench-toast').shadowRoot")).isNull();

    Page again = extension.openTab(insecure + "?utm_source=feed#top");
    extension.fireCommand("smart-save", again);
    awaitToast(again, "Already saved in Tidepool");
    assertThat(extension.openPopup(again).locator(".verdict"))
        .containsText("Already saved in Tidepool");
    assertThat(saved().url()).isEqualTo(insecure);
  }

  @Test
  void theToastCorrectsEvenUnderAStrictPolicy() {
    String strict =
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; require-trusted-types-for 'script'\">";
    Page tab =
        extension.openTab(
            extension.web().serve("/strict", ARTICLE.replace("<title>", strict + "<title>")));
    extension.fireCommand("smart-save", tab);
    workbench.awaitFiled(1);

    // Neither Playwright nor axe-core can see into a closed root.
    extension.evaluateInContentScript(
        tab,
        "() => { const attach = Element.prototype.attachShadow;"
            + " Element.prototype.attachShadow = function () { return attach.call(this, {mode: 'open'}); }; }");
    extension.fireCommand("smart-save", tab);
    Locator toast = tab.locator(".toast");
    toast.hover();
    assertThat(toast).hasCSS("border-radius", "14px");
    Workbench.assertAccessible(tab, "toast");

    toast.getByLabel("Project").selectOption("Inbox");
    assertThat(toast).containsText("Saved to Inbox");
    button(toast, "2 out of 5").click();
    Wait.untilEquals(2, () -> saved().rating());
    assertThat(saved().projectId()).isNull();
    button(toast, "Dismiss").click();
    assertThat(tab.locator("workbench-toast")).hasCount(0);
  }

  @Test
  void theInjectedScriptReachesNeitherStorageNorTheLibrary() {
    Page tab = extension.openTab(url);
    extension.fireCommand("smart-save", tab);
    workbench.awaitFiled(1);

    assertThat(
            (String)
                extension.evaluateInContentScript(
                    tab, "chrome.storage.local.get().then(() => 'read', String)"))
        .contains("not allowed");
    Object reply =
        extension.evaluateInContentScript(
            tab,
            "chrome.runtime.sendMessage({samovar: 1, service: 'Library', method: 'everything', args: {}})");
    assertThat(reply.toString()).contains("refused").doesNotContain("Tidepool");
  }

  @Test
  void theContextMenuSavesAPageASelectionAndALink() {
    Page tab = extension.openTab(url);
    // Chrome grants activeTab with a real menu click, which no test can make.
    extension.openPopup(tab).close();

    extension.clickContextMenuItem("save-page", tab);
    assertThat(saved().projectId()).isEqualTo("tidepool");

    extension.clickContextMenuItem("save-selection", tab, Map.of("selectionText", "A <quote>"));
    Wait.untilEquals("A <quote>", () -> saved().note());

    extension.clickContextMenuItem("save-link", tab, Map.of("linkUrl", "https://games.test/caves"));
    assertThat(workbench.awaitFiled(2).get(0))
        .extracting("title", "projectId")
        .containsExactly("Procedural dungeons in Godot", "lantern");
  }

  @Test
  void whereNoScriptMayRunTheToolbarButtonReports() {
    Page tab = extension.openTab("chrome://version/");

    extension.clickContextMenuItem(
        "save-link", tab, Map.of("linkUrl", "https://a.test/godot-shaders"));

    assertThat(saved().projectId()).isEqualTo("lantern");
    assertThat(
            extension.evaluate(
                "chrome.tabs.query({active: true}).then(([tab]) => chrome.action.getBadgeText({tabId: tab.id}))"))
        .isEqualTo("✓");
    assertThat(extension.openPopup(tab).getByText("This page cannot be saved")).isVisible();
  }

  @Test
  void readsThreeThousandCharactersOfWhatThePageShows() {
    String html =
        "<title>Long</title><nav>Menu</nav><main><p hidden>Secret</p>" + "word ".repeat(2000);
    Page tab = extension.openTab(extension.web().serve("/long", html));
    Interruption interruption = Interruption.when(extension, "json.includes('word word')");

    extension.fireCommand("smart-save", tab);
    interruption.await();
    String captured = extension.localStore().get("captures").toString();
    interruption.stopWorker();

    assertThat(captured)
        .contains("word ".repeat(599))
        .doesNotContain("word ".repeat(601), "Menu", "Secret");
    // The toast asks again, which starts the worker.
    awaitToast(tab, "Saved to Inbox");
  }

  @Test
  void aSaveOutlivesAWorkerThatStopsBeforeItIsFiled() {
    Page tab = extension.openTab(extension.web().serve("/shaders", "<title>Godot shaders</title>"));
    Interruption interruption = Interruption.when(extension, "json.includes('PENDING')");

    extension.fireCommand("smart-save", tab);
    interruption.await();
    tab.close();
    assertThat(workbench.library().resources())
        .extracting(Resource::filing)
        .containsExactly(Filing.PENDING);
    assertThat(extension.evaluate("chrome.alarms.get('queue')")).isNotNull();
    interruption.stopWorker();
    extension.fireAlarm("queue");

    assertThat(saved().projectId()).isEqualTo("lantern");
    Wait.untilEquals(null, () -> extension.evaluate("chrome.alarms.get('queue')"));
  }

  @Test
  void aFullAreaIsReportedLosesNothingAndIsCuredByDeleting() {
    Resource large = Samples.resource(1, "Large", null).withNotes(List.of(), "n".repeat(3000));
    workbench.seed(Samples.library(large));
    extension.evaluate(
        "chrome.storage.local.set({filler: 'x'.repeat(chrome.storage.local.QUOTA_BYTES - await chrome.storage.local.getBytesInUse() - 8)})");
    Page tab = extension.openTab(url);

    extension.fireCommand("smart-save", tab);
    awaitToast(tab, "Storage is full, so nothing was changed.");
    assertThat(workbench.options("storage")).containsText("Storage is nearly full.");
    Page dashboard = workbench.open("");
    Workbench.addLinks(dashboard, "a.test/1");
    assertThat(dashboard.locator("dialog")).containsText("Storage is full");
    assertThat(dashboard.getByLabel("Web addresses")).hasValue("a.test/1");
    button(dashboard, "Cancel").click();
    assertThat(saved()).isEqualTo(large);

    dashboard.locator(".row-title").press("Delete");
    assertThat(dashboard.locator(".row")).hasCount(0);
    Workbench.addLinks(dashboard, "a.test/1");
    assertThat(saved().url()).isEqualTo("https://a.test/1");
  }

  private Resource saved() {
    return workbench.awaitFiled(1).get(0);
  }

  /** Reads the toast as a screen reader does. The pointer rests on it, so that it stays. */
  private void awaitToast(Page tab, String text) {
    List<?> size = (List<?>) tab.evaluate("[innerWidth, innerHeight]");
    CDPSession session = extension.context().newCDPSession(tab);
    Wait.untilAsserted(
        () -> {
          tab.mouse().move((Integer) size.get(0) - 100, (Integer) size.get(1) - 40);
          assertThat(session.send("Accessibility.getFullAXTree").toString()).contains(text);
        });
    session.detach();
  }
}
