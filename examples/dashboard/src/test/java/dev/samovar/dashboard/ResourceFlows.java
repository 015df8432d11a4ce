package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.GAME;
import static dev.samovar.dashboard.Samples.resource;
import static dev.samovar.dashboard.Workbench.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.testkit.LoadedExtension;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ResourceFlows {
  private static final String MARKUP = "<img src=x onerror=alert(1)> $name$ $1";

  private LoadedExtension extension;
  private Workbench workbench;

  @BeforeEach
  void start(LoadedExtension extension) {
    this.extension = extension;
    workbench =
        Workbench.fresh(extension)
            .seed(
                Samples.library(
                    resource(1, "Logs", DATABASE)
                        .withAssessment("", 5)
                        .withNotes(List.of("rust"), "Café"),
                    resource(2, "Shaders", GAME).withAssessment("Torch light", 3),
                    resource(3, MARKUP, null)));
  }

  @Test
  void searchesFiltersAndOrders() {
    Page page = workbench.open("");
    Locator titles = page.locator(".row-title");
    assertThat(titles).hasText(new String[] {MARKUP, "Shaders", "Logs"});

    page.keyboard().type("/cafe");
    assertThat(titles).hasText("Logs");
    page.keyboard().type("teria");
    assertThat(page.getByText("Nothing matches")).isVisible();

    page.locator("nav").getByText("All resources").click();
    page.locator("select[aria-label=Order]").selectOption("Best rated");
    assertThat(titles).hasText(new String[] {"Logs", "Shaders", MARKUP});
    page.locator("select[aria-label=Rating]").selectOption("3");
    assertThat(titles).hasCount(2);
    page.locator("select[aria-label=Project]").selectOption("Lantern");
    assertThat(titles).hasText("Shaders");
    button(page, "Clear filters").click();
    page.locator("select[aria-label=Tag]").selectOption("rust");
    assertThat(titles).hasText("Logs");

    // A filter that was left on must not hide what a new search looks for.
    page.keyboard().press("Tab");
    page.locator("nav").getByText("Home").click();
    page.keyboard().type("/torch");
    assertThat(titles).hasText("Shaders");
  }

  @Test
  void worksByKeyboardAloneAndOtherTabsFollow() {
    Locator other = workbench.open("project/lantern").locator(".row");
    Page page = workbench.open("");
    Locator titles = page.locator(".row-title");

    page.keyboard().type("jj4");
    assertThat(other.getByLabel("4 out of 5")).isVisible();
    assertThat(titles.nth(1)).isFocused();

    page.keyboard().press("e");
    page.keyboard().press("End");
    page.keyboard().type(" in 2D\n");
    assertThat(other.locator(".row-title")).hasText(new String[] {"Shaders in 2D"});
    assertThat(titles.nth(1)).isFocused();

    page.keyboard().press("m");
    page.keyboard().press("Enter");
    assertThat(page.getByText("Moved to Tidepool.")).isVisible();
    assertThat(other).hasCount(0);
    assertThat(titles.nth(1)).isFocused();

    page.keyboard().press("Delete");
    assertThat(titles).hasText(new String[] {MARKUP, "Logs"});
    assertThat(titles.last()).isFocused();
    assertThat(page.getByText("Deleted “Shaders in 2D”.")).isVisible();
    page.keyboard().type("uu");
    assertThat(other).hasCount(1);

    page.keyboard().press("i");
    assertThat(titles).hasText(MARKUP);
    page.keyboard().press("j");
    page.keyboard().press("Delete");
    assertThat(page.getByText("Deleted “" + MARKUP + "”.")).isVisible();
    assertThat(page.getByText("The inbox is clear")).isVisible();
  }

  @Test
  void theFocusReturnsToARowThatWasRedrawnUnderADialog() {
    Page page = workbench.open("");
    page.keyboard().type("jjm");

    workbench.open("").keyboard().type("jj1");
    assertThat(page.locator(".row").nth(1).locator("[aria-label='1 out of 5']")).isVisible();
    page.bringToFront();
    page.keyboard().press("Escape");

    assertThat(page.locator(".row-title").nth(1)).isFocused();
  }

  @Test
  void editsEveryFieldAndRefusesAnAddressThatIsTaken() {
    Page page = workbench.open("inbox");
    page.locator(".row").hover();
    button(page, "Edit").click();
    Locator dialog = page.locator("dialog");
    dialog.getByLabel("Title").fill("Noise");
    dialog.getByLabel("Address").fill("example.test/1");
    dialog.getByLabel("Project").selectOption("Lantern");
    dialog.getByLabel("Purpose").fill("For fog");
    dialog.getByLabel("2 out of 5").check();
    dialog.getByLabel("Tags").fill("#maths, fog");
    dialog.getByLabel("Note").fill("Line one\nLine two");
    button(page, "Save").click();
    assertThat(dialog).containsText("Another resource has that address.");
    dialog.getByLabel("Address").fill("example.test/noise");
    button(page, "Save").click();
    assertThat(dialog).hasCount(0);

    Assertions.assertThat(workbench.library().resources().get(0))
        .extracting("title", "url", "projectId", "purpose", "rating", "tags", "note")
        .containsExactly(
            "Noise",
            "https://example.test/noise",
            "lantern",
            "For fog",
            2,
            List.of("maths", "fog"),
            "Line one\nLine two");
  }

  @Test
  void movesByDraggingOntoAProject() {
    Page page = workbench.open("inbox");

    page.locator(".row-title").dragTo(page.locator("nav").getByText("Lantern"));

    assertThat(page.locator("nav a[href$=lantern] .count")).hasText("2");
  }

  @Test
  void aLongListHoldsOnlyTheRowsInSight() {
    workbench.seed(Samples.libraryOf(1000));
    Page page = workbench.open("all");
    assertThat(page.getByText("1,000 resources")).isVisible();

    page.evaluate("scrollTo(0, document.body.scrollHeight / 2)");
    assertThat(page.getByText("Page 500")).isInViewport();
    Assertions.assertThat(page.locator(".row").count()).isLessThan(50);

    page.keyboard().press("j");
    page.keyboard().press("End");
    assertThat(page.locator(".row-title").last()).hasText("Logs");
    assertThat(page.locator(".row-title").last()).isFocused();
    assertThat(page.locator(".row").last()).isInViewport();
  }

  @Test
  void aDamagedRecordIsReportedAndHidesNoOther() {
    extension.localStore().set("resources/r2", "damaged");

    Page page = workbench.open("all");

    assertThat(page.getByText("damaged or from a newer version: 1 resource")).isVisible();
    assertThat(page.locator(".row")).hasCount(2);
  }
}
