package dev.samovar.dashboard;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.samovar.dashboard.Workbench.addLinks;
import static dev.samovar.dashboard.Workbench.button;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.LoadedExtension;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class BulkSaveFlows {
  private LoadedExtension extension;
  private Workbench workbench;

  @BeforeEach
  void start(LoadedExtension extension) {
    this.extension = extension;
    workbench = Workbench.fresh(extension).seed(Samples.library());
  }

  @AfterEach
  void withdrawPermission() {
    extension.evaluate("chrome.permissions.remove({permissions: ['tabs']})");
  }

  @Test
  void aQueueFinishesAcrossWorkerStopsWithNothingLostOrDoubled() {
    Page page = workbench.open("");
    Interruption first = afterFiling(5);
    addLinks(page, links(30) + "\nhttps://a.test/0?utm_source=again");
    assertThat(page.getByText("Saved 30 resources. Already saved: 1.")).isVisible();

    first.await();
    assertThat(page.locator(".batch")).hasText(Pattern.compile("Filing links: \\d of 30"));
    first.stopWorker();
    Interruption second = afterFiling(20);
    extension.fireAlarm("queue");
    second.await();
    assertThat(page.locator(".batch")).hasText(Pattern.compile("Filing links: 2\\d of 30"));
    second.stopWorker();
    extension.fireAlarm("queue");

    assertThat(workbench.awaitFiled(30))
        .allMatch(
            resource ->
                "lantern".equals(resource.projectId()) && resource.filing().equals(Filing.BUILT_IN))
        .extracting(Resource::url)
        .doesNotHaveDuplicates();
    assertThat(page.locator(".batch")).isHidden();
    assertThat(page.locator("nav a[href$=lantern] .count")).hasText("30");
  }

  @Test
  void aBadListIsRefusedWholeAndStaysInTheDialog() {
    Page page = workbench.open("");

    addLinks(page, "https://a.test/1\njavascript:alert(1)");
    assertThat(page.locator("dialog")).containsText("no web address: “javascript:alert(1)”");
    page.getByLabel("Web addresses").fill(links(501));
    button(page, "Save").click();
    assertThat(page.locator("dialog")).containsText("501 addresses, and 500 is the most");

    assertThat(workbench.library().resources()).isEmpty();
  }

  @Test
  void aWindowsTabsAreSavedOnlyWithPermission() {
    Page tab = extension.openTab(extension.web().serve("/one", "<title>Godot shaders</title>"));
    extension.openTab(extension.web().serve("/two", "<title>A database in Rust</title>"));
    Page page = workbench.open("");
    button(page, "Add links").click();

    button(page, "Use this window's tabs").click();
    extension.denyPermissionPrompt();
    assertThat(page.locator("dialog")).containsText("needs your permission");
    button(page, "Use this window's tabs").click();
    extension.acceptPermissionPrompt();
    assertThat(page.getByLabel("Web addresses"))
        .hasValue(Pattern.compile("Godot shaders <.*\nA database in Rust <"));

    tab.bringToFront();
    button(extension.openPopup(tab), "Save all tabs in this window").click();
    assertThat(workbench.awaitFiled(2))
        .extracting(Resource::projectId)
        .containsExactlyInAnyOrder("lantern", "tidepool");
  }

  private Interruption afterFiling(int count) {
    return Interruption.when(extension, "json.split('BUILT_IN').length > " + count);
  }

  private static String links(int count) {
    return IntStream.range(0, count)
        .mapToObj(n -> "Godot shaders https://a.test/" + n)
        .collect(joining("\n"));
  }
}
