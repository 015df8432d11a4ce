package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.resource;
import static dev.samovar.dashboard.Workbench.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.samovar.testkit.LoadedExtension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class ProjectFlows {
  private LoadedExtension extension;
  private Workbench workbench;

  @BeforeEach
  void start(LoadedExtension extension) {
    this.extension = extension;
    workbench = Workbench.fresh(extension).seed(Samples.library(resource(1, "Logs", DATABASE)));
  }

  @Test
  void aNewProjectAppearsInEveryOpenTabAndCanBeEdited() {
    Page other = workbench.open("");
    Page page = workbench.open("");

    page.keyboard().press("n");
    button(page, "Create").click();
    assertThat(page.getByText("Give the project a name.")).isVisible();
    page.getByLabel("Name").fill("<b>Sprout</b>");
    page.getByLabel("Description").fill("Garden sensors");
    page.getByLabel("Green").check();
    page.getByLabel("Idea").check();
    button(page, "Create").click();

    Locator card = other.locator(".card").last();
    assertThat(card).containsText("<b>Sprout</b>IdeaGarden sensors");
    assertThat(card).hasAttribute("data-value", "GREEN");

    page.locator(".card").last().click();
    button(page, "Edit project").click();
    page.getByLabel("Shipped").check();
    page.getByLabel("Name").press("Enter");
    assertThat(card.locator(".pill")).hasText("Shipped");
  }

  @Test
  void reordersByKeyButtonAndDragging() {
    Page page = workbench.open("project/tidepool");
    Locator names = page.locator("nav [aria-label=Projects] a > span:nth-child(2)");

    button(page, "Move down").click();
    assertThat(names).hasText(new String[] {"Lantern", "Tidepool"});
    page.locator("nav [aria-current]").press("Alt+ArrowUp");
    assertThat(names).hasText(new String[] {"Tidepool", "Lantern"});
    assertThat(page.locator("nav [aria-current]")).isFocused();
    names.last().dragTo(names.first());
    assertThat(names).hasText(new String[] {"Lantern", "Tidepool"});
  }

  @Test
  void archivesAndDeletesWithUndo() {
    Page home = workbench.open("");
    Page page = workbench.open("project/tidepool");

    button(page, "Archive").click();
    assertThat(home.locator(".card h2")).hasText(new String[] {"Lantern"});
    assertThat(page.locator("nav details a")).isVisible();
    button(page, "Take out of the archive").click();
    assertThat(home.locator(".card")).hasCount(2);

    button(page, "Delete project").click();
    assertThat(home.locator(".row-project")).hasText(new String[] {"Inbox"});
    button(page, "Undo").click();
    assertThat(home.locator(".row-project")).hasText(new String[] {"Tidepool"});
  }

  @Test
  void keepsTodosAndPinnedLinks() {
    Page page = workbench.open("project/tidepool");

    page.getByLabel("Add a to-do").pressSequentially("Fuzz it\nShip it\n");
    page.getByLabel("Fuzz it", new Page.GetByLabelOptions().setExact(true)).check();
    button(page, "Edit “Ship it”").press("Enter");
    page.locator("dialog input").fill("Release it");
    button(page, "Save").click();
    button(page, "Pin a link").click();
    page.getByLabel("Address").fill("javascript:alert(1)");
    button(page, "Pin").click();
    assertThat(page.getByText("That is not a web address.")).isVisible();
    page.getByLabel("Address").fill("example.test/repo");
    button(page, "Pin").click();
    assertThat(page.locator(".chip a")).hasAttribute("href", "https://example.test/repo");

    button(page, "Unpin “example.test/repo”").click();
    assertThat(page.locator(".chip")).hasCount(0);
    button(page, "Delete “Fuzz it”").press("Enter");
    assertThat(page.locator(".todo")).hasText(new String[] {"Release it"});
    button(page, "Undo").click();
    assertThat(page.locator(".todo")).hasText(new String[] {"Fuzz it", "Release it"});
    assertThat(page.locator(".todo input").first()).isChecked();
    page.keyboard().press("u");
    assertThat(page.locator(".chip")).hasCount(1);
  }

  @Test
  void theSidePanelFollowsTheCurrentProject() {
    Page page = workbench.open("project/lantern");
    Page panel = extension.openSidePanel();
    assertThat(panel.locator("select")).hasValue("lantern");

    page.keyboard().press("[");
    assertThat(panel.locator(".row-title")).hasText(new String[] {"Logs"});
    panel.getByLabel("Add a to-do").pressSequentially("From the panel\n");
    assertThat(page.locator(".todo")).hasText(new String[] {"From the panel"});

    panel.locator("input[type=search]").fill("nothing");
    assertThat(panel.getByText("Nothing matches")).isVisible();
    panel.locator("select").selectOption("Inbox");
    assertThat(panel.getByText("Nothing saved here yet")).isVisible();
  }

  @Test
  void sampleDataComesAndGoesAndNeverJoinsRealProjects() {
    assertThat(workbench.open("sample").locator(".card")).hasCount(2);

    Page page = Workbench.fresh(extension).open("");
    button(page, "Try it with sample data").click();
    assertThat(page.locator(".card")).hasCount(6);
    button(page, "Remove sample data").click();
    assertThat(page.getByText("What are you building?")).isVisible();
    assertThat(page.getByText("Nothing saved here yet")).isVisible();
  }
}
