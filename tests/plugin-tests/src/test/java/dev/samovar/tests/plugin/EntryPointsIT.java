package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import dev.samovar.tests.plugin.entries.Messages;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each kind of entry point, as Maven built it for release, under Chrome's default CSP. */
@BrowserTest(sharedBrowser = true)
class EntryPointsIT {
  private LoadedExtension extension;

  @BeforeEach
  void keep(LoadedExtension loaded) {
    extension = loaded;
  }

  @Test
  void theWorkerMayAwaitInMain() {
    Wait.until(
        "the worker's mark",
        () -> "worker with 0 arguments".equals(extension.worker().evaluate("self.mark")));
  }

  @Test
  void theManifestHasThePomsVersionAndAComputedMinimum() {
    assertThat(
            extension.evaluate(
                "(m => [m.name, m.version, m.version_name, +m.minimum_chrome_version >= 114])"
                    + "(chrome.runtime.getManifest())"))
        .isEqualTo(List.of("Every entry point", "1.2.3", "1.2.3-SNAPSHOT", true));
  }

  @Test
  void thePopupShowsATypedMessageAsTheJvmDoes() {
    assertThat(mark(extension.openPopup(), "ran"))
        .isEqualTo("Ada owes $ 3 for \"<tea>\" à la Ada")
        .isEqualTo(Messages.teaBill("Ada", "3"));
  }

  @Test
  void theNewTabPageReplacesChromes() {
    assertThat(mark(extension.openTab("chrome://newtab/"), "ran")).isEqualTo("new tab");
  }

  @Test
  void theOptionsRunInTheProjectsOwnPage() {
    extension.evaluate("chrome.runtime.openOptionsPage()");
    assertThat(mark(extension.waitForPage("options.html"), "ran")).isEqualTo("The project's own");
  }

  @Test
  void theSidePanelKeepsJavaScriptsNamesApartFromJavas() {
    assertThat(mark(extension.openSidePanel(), "ran")).isEqualTo("side panel");
  }

  @Test
  void aContentScriptRunsEarlyInEveryFrameWithItsStyles() {
    String inner = extension.web().serve("/inner", "<p>inner");
    Page page = web("/outer", "<p>outer</p><iframe src='" + inner + "'></iframe>");
    assertThat(page.frames())
        .hasSize(2)
        .allSatisfy(
            frame -> {
              assertThat(mark(frame, "early")).isEqualTo("no body yet");
              assertThat(frame.evaluate("getComputedStyle(document.querySelector('p')).color"))
                  .isEqualTo("rgb(1, 2, 3)");
            });
    assertThat(extension.evaluateInContentScript(page, "self.mark")).isEqualTo("isolated");
    assertThat(page.evaluate("self.mark")).isNull();
  }

  @Test
  void aContentScriptLeavesOutExcludedPages() {
    assertThat(web("/excluded", "<p>text").getAttribute("html", "data-early")).isNull();
  }

  @Test
  void aMainWorldScriptSharesThePagesVariablesAndAddsNoneOfItsOwn() {
    Page page = web("/main-world", "<script>const before = Object.keys(self)</script>");
    page.waitForFunction("self.mark === 'main world'");
    assertThat(
            page.evaluate(
                "Object.keys(self).filter(name => !before.includes(name) && !/playwright|__pw/i.test(name))"))
        .isEqualTo(List.of("mark"));
  }

  @Test
  void anInjectedScriptRunsAfreshEachTime() {
    Page target = web("/target", "<title>Target</title>");
    tools("#inject");
    assertThat(mark(target, "injected")).isEqualTo("xx");
  }

  @Test
  void anOnDemandScriptRunsOnce() {
    assertThat(mark(tools("#load"), "extra")).isEqualTo("x");
  }

  @Test
  void aWebWorkerMayAwaitAndKnowsItsUrl() {
    assertThat(mark(tools("#worker"), "reply")).isEqualTo(extension.url("cruncher.js"));
  }

  @Test
  void anOffscreenDocumentRuns() {
    tools("#offscreen");
    assertThat(mark(extension.waitForPage("hidden.html"), "ran")).isEqualTo("offscreen");
  }

  @Test
  void aClassThatIsNoEntryPointIsRefusedByName() {
    extension.openPage("pages/tools.html");
    assertThat(extension.console().expectError("is not an entry point"))
        .contains("IllegalArgumentException: dev.samovar.tests.plugin.entries.Marks");
  }

  @Test
  void theDevToolsPageAddsItsPanel() {
    try (LoadedExtension inspected =
        LoadedExtension.from(Path.of("target/extension"))
            .browserArguments("--auto-open-devtools-for-tabs")
            .launch()) {
      inspected
          .openTab(inspected.web().serve("/inspected", "<p>text"))
          .waitForFunction("self.mark === 'panel added'");
      assertThat(mark(inspected.openPage("inspector-panel.html"), "ran"))
          .isEqualTo("DevTools panel");
    }
  }

  private Page web(String path, String html) {
    return extension.openTab(extension.web().serve(path, html));
  }

  private Page tools(String fragment) {
    Page page = extension.openPage("pages/tools.html" + fragment);
    assertThat(mark(page, "ran")).isEqualTo("tools");
    return page;
  }

  private static String mark(Page page, String name) {
    return mark(page.mainFrame(), name);
  }

  private static String mark(Frame frame, String name) {
    return frame.locator("html[data-" + name + "]").getAttribute("data-" + name);
  }
}
