package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Workbench.assertAccessible;
import static dev.samovar.dashboard.Workbench.button;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.LoadedExtension;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every page passes axe-core in light and dark, and fits a narrow window. */
abstract class AppearanceChecks {
  private LoadedExtension extension;
  private Workbench workbench;

  @BeforeEach
  void start(LoadedExtension extension) {
    this.extension = extension;
    workbench = Workbench.fresh(extension);
  }

  @Test
  void emptyDashboard() {
    Page page = workbench.open("");
    assertThat(page.getByText("What are you building?")).isVisible();
    assertThat(page.getByText("on any page to save it")).isVisible();
    check(page, "empty");
    page.keyboard().press("n");
    check(page, "new-project");
  }

  @Test
  void dashboardWithSampleData() {
    Page page = sample();
    check(page, "home");
    page.locator(".card").getByText("Tidepool").first().click();
    page.locator(".project .row").first().hover();
    check(page, "project");
    page.keyboard().press("j");
    page.keyboard().press("e");
    check(page, "edit");
    page.keyboard().press("Escape");
    page.getByLabel("Search", new Page.GetByLabelOptions().setExact(true)).fill("t");
    page.keyboard().press("Enter");
    page.keyboard().press("Delete");
    assertThat(button(page, "Undo")).isVisible();
    check(page, "search");
    page.keyboard().press("?");
    check(page, "keys");
  }

  @Test
  void sidePanel() {
    sample();
    Page panel = extension.openPage("sidepanel.html");
    assertThat(panel.locator(".row")).hasCount(7);
    panel.setViewportSize(360, 800);
    assertAccessible(panel, "panel");
  }

  @Test
  void popup() {
    sample();
    Page tab =
        extension.openTab(
            extension
                .web()
                .serve(
                    "/wal",
                    "<title>Compression in a time-series database</title><p>How a write-ahead log is compressed, block by block."));
    Page popup = extension.openPopup(tab);
    assertThat(button(popup, "Save this page")).isVisible();
    assertAccessible(popup, "popup");
    button(popup, "Save this page").click();
    assertThat(popup.getByText("Saved to Tidepool")).isVisible();
    assertAccessible(popup, "popup-saved");
  }

  @Test
  void options() {
    check(workbench.options("general").page(), "options");
  }

  @Test
  void firstRunPage() {
    Page page = extension.openPage("welcome.html");
    assertThat(page.getByText("has replaced Chrome's new tab")).isVisible();
    check(page, "welcome");
  }

  private Page sample() {
    Page page = workbench.open("sample");
    assertThat(page.locator(".card")).hasCount(6);
    assertThat(page.locator(".row").first()).isVisible();
    return page;
  }

  private static void check(Page page, String name) {
    page.setViewportSize(380, 800);
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .as("%s fits a narrow window", name)
        .isEqualTo(true);
    // Only the dashboard's frame and rows change their make-up with the width.
    if (name.equals("home")) {
      assertAccessible(page, name + "-narrow");
    }
    page.setViewportSize(1400, 900);
    assertAccessible(page, name);
  }
}
