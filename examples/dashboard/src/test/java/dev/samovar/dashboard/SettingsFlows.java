package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Workbench.button;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

abstract class SettingsFlows {
  private static final String LIGHT = "rgb(248, 247, 244)";
  private static final String DARK = "rgb(19, 19, 21)";

  @Test
  void theFirstRunPageBringsChromesNewTabBackInOneClick(LoadedExtension extension) {
    Workbench workbench = Workbench.fresh(extension);
    Page welcome = extension.waitForPage("welcome.html");
    assertThat(extension.openTab("chrome://newtab/").getByText("What are you building?"))
        .isVisible();

    button(welcome, "Bring Chrome's back").click();
    assertThat(welcome.getByText("New tabs show Chrome's own page.")).isVisible();
    extension.openTab("about:blank");
    extension.evaluate("chrome.tabs.update({url: 'chrome://newtab/'})");
    Wait.until(
        "Chrome's page shows",
        () ->
            extension.pages().stream()
                .anyMatch(page -> page.url().startsWith("chrome://new-tab-page")));
    assertThat(workbench.open("").getByText("What are you building?")).isVisible();

    workbench.options("general").getByLabel("Workbench").check();
    assertThat(welcome.getByText("has replaced Chrome's new tab")).isVisible();
  }

  @Test
  void theThemeChangesInOpenTabsAndOtherwiseFollowsTheSystem(LoadedExtension extension) {
    Workbench workbench = Workbench.fresh(extension);
    Page page = workbench.open("");
    Locator body = page.locator("body");
    Locator general = workbench.options("general");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(body).hasCSS("background-color", DARK);

    general.getByLabel("Light").check();
    assertThat(body).hasCSS("background-color", LIGHT);
    general.getByLabel("System").check();
    assertThat(body).hasCSS("background-color", DARK);

    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    assertThat(body).hasCSS("background-color", LIGHT);
    general.getByLabel("Dark").check();
    assertThat(body).hasCSS("background-color", DARK);
  }

  @Test
  void showsWhatStorageIsUsed(LoadedExtension extension) {
    Workbench workbench = Workbench.fresh(extension);
    Locator storage = workbench.options("storage");

    workbench.seed(Samples.libraryOf(50));

    assertThat(storage)
        .containsText(
            Pattern.compile("\\d\\d[.\\d]* KB of 10 MB used, by 2 projects and 50 resources"));
  }

  @Test
  void speaksSpanish() {
    assumeFalse(OS.MAC.isCurrentOs(), "Chrome follows the system's language there");
    try (LoadedExtension extension =
        LoadedExtension.from(Path.of("target/extension")).language("es").launch()) {
      Page page = Workbench.fresh(extension).seed(Samples.libraryOf(2)).open("");

      assertThat(page.locator("html")).hasAttribute("lang", "es");
      assertThat(page.locator(".card").first()).containsText("2 recursos");
      assertThat(page.locator(".row").first()).containsText("hace");
      Workbench.assertAccessible(page, "spanish");
    }
  }
}
