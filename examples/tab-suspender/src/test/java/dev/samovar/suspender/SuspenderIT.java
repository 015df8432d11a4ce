package dev.samovar.suspender;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@BrowserTest(browserArguments = "--autoplay-policy=no-user-gesture-required")
class SuspenderIT {
  private static final String TONE =
      """
      <script>
        const audio = new AudioContext(), tone = audio.createOscillator();
        tone.connect(audio.destination);
        tone.start();
      </script>
      """;

  private LoadedExtension extension;

  @BeforeEach
  void servePages(LoadedExtension loaded) {
    extension = loaded;
    extension.web().serve("/", "<title>A page</title>");
    extension.web().serve("/tone", TONE);
    Wait.untilEquals(
        1, () -> extension.evaluate("(await chrome.alarms.get('sweep'))?.periodInMinutes"));
  }

  @Test
  void theAlarmSuspendsOnlyIdleTabsThatMaySleep() {
    extension.syncStore().set("allowList", Map.of("sites", List.of("allowed.test")));
    open("idle.test", "/", Map.of());
    open("www.allowed.test", "/", Map.of());
    open("pinned.test", "/", Map.of("pinned", true));
    open("audible.test", "/tone", Map.of("active", true));
    Wait.untilEquals(List.of("audible.test"), () -> hosts("audible"));
    open("read.test", "/", Map.of("active", true));

    sweepAfter(29);
    open("active.test", "/", Map.of("active", true));
    assertEquals(List.of(), hosts("discarded"));

    sweepAfter(31);
    assertEquals(List.of("idle.test"), hosts("discarded"));
    Wait.untilEquals("1", this::badge);

    sweepAfter(60);
    assertEquals(List.of("idle.test", "read.test"), hosts("discarded"));

    extension.evaluate(
        "chrome.tabs.remove((await chrome.tabs.query({discarded: true})).map(tab => tab.id))");
    Wait.untilEquals("", this::badge);
  }

  @Test
  void thePopupAndTheMenuSpareASiteAndSuspendTheOthers() {
    open("one.test", "/", Map.of());
    open("two.test", "/", Map.of());
    Page spared = extension.openTab(extension.web().url("two.test", "/"));
    extension.clickContextMenuItem("allow-site", spared);
    Wait.untilEquals(
        Map.of("sites", List.of("two.test")), () -> extension.syncStore().get("allowList"));
    extension.worker().stop();
    extension.clickContextMenuItem("suspend-others", spared);
    Wait.untilEquals(List.of("one.test"), () -> hosts("discarded"));

    Page popup = extension.openPopup(spared);
    assertThat(popup.locator("#count")).hasText("1");
    assertThat(popup.getByLabel("Never suspend two.test")).isChecked();
    popup.getByLabel("Never suspend two.test").uncheck();
    Wait.untilEquals(Map.of("sites", List.of()), () -> extension.syncStore().get("allowList"));
    popup.getByText("Suspend other tabs").click();
    assertThat(popup.locator("#count")).hasText("2");
    assertEquals(List.of("one.test", "two.test"), hosts("discarded"));
  }

  @Test
  void optionsAreCheckedStoredAndObeyed() {
    Page options = extension.openPage("options.html");
    assertThat(options.getByText("None yet")).isVisible();
    enter(options, "#minutes", "0");
    assertThat(options.locator("#problem")).containsText("from 1 to 1440");
    enter(options, "#minutes", "5");
    enter(options, "#new-site", "not a site");
    assertThat(options.locator("#problem")).containsText("Enter a site");
    enter(options, "#new-site", " HTTPS://*.Tea.example:8080/page ");
    assertThat(options.locator("li span")).hasText(new String[] {"tea.example"});
    options.locator("#automatic").uncheck();
    Wait.untilEquals(
        Map.of("automatic", false, "idleMinutes", 5), () -> extension.syncStore().get("settings"));

    extension.restartBrowser();
    options = extension.openPage("options.html");
    assertThat(options.locator("#minutes")).hasValue("5");
    options.getByLabel("Remove tea.example").click();
    assertThat(options.getByText("None yet")).isVisible();

    open("idle.test", "/", Map.of());
    sweepAfter(6);
    assertEquals(List.of(), hosts("discarded"));
    options.locator("#automatic").check();
    Wait.untilEquals(
        Map.of("automatic", true, "idleMinutes", 5), () -> extension.syncStore().get("settings"));
    sweepAfter(6);
    assertEquals(List.of("idle.test"), hosts("discarded"));
  }

  private static void enter(Page page, String field, String text) {
    page.locator(field).fill(text);
    page.locator(field).press("Enter");
  }

  private void open(String host, String path, Map<String, Object> properties) {
    Object id =
        extension.evaluate(
            "([url, more]) => chrome.tabs.create({url, active: false, ...more}).then(tab => tab.id)",
            List.of(extension.web().url(host, path), properties));
    Wait.untilEquals(
        "complete", () -> extension.evaluate("async id => (await chrome.tabs.get(id)).status", id));
  }

  /** Puts the worker's clock ahead, fires the alarm, and waits for the sweep's last step. */
  private void sweepAfter(int minutes) {
    extension
        .worker()
        .evaluate(
            """
            minutes => {
              Date.now = () => new Date().getTime() + minutes * 60000;
              const query = self.realQuery ??= chrome.tabs.query;
              self.swept = false;
              let began = false;
              chrome.tabs.query = (filter, ...rest) => {
                self.swept ||= began && filter.discarded;
                began ||= !filter.discarded;
                return query(filter, ...rest);
              };
            }
            """,
            minutes);
    extension.fireAlarm("sweep");
    Wait.untilEquals(true, () -> extension.worker().evaluate("self.swept"));
  }

  private Object hosts(String state) {
    return extension.evaluate(
        """
        async state => (await chrome.tabs.query({[state]: true}))
            .map(tab => new URL(tab.url).hostname).sort()
        """,
        state);
  }

  private Object badge() {
    return extension.evaluate("chrome.action.getBadgeText({})");
  }
}
