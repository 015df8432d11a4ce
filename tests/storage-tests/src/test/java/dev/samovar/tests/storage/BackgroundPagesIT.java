package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Browser;
import dev.samovar.browser.internal.BrowserArguments;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Confinement;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Folders;
import dev.samovar.browser.internal.Setup;
import dev.samovar.testkit.Wait;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Pages that hold the lock while Chrome throttles or freezes them. Playwright keeps every page
 * visible, so this drives the browser by itself.
 */
class BackgroundPagesIT {
  private static final int LOCAL = 0;
  private static final int SESSION = 1;
  private static final int SYNC = 2;

  private Path profile;
  private Browser browser;
  private String url;

  @BeforeEach
  void launch() {
    List<String> arguments = new ArrayList<>(BrowserArguments.loopbackOnly(List.of()));
    // Timers are slowed to one a minute after a second in the background, not five minutes.
    arguments.add("--enable-features=IntensiveWakeUpThrottling:grace_period_seconds/1");
    Path executable = Setup.findOrDownload();
    profile = Confinement.of(executable).temporaryFolder("samovar-background-");
    browser = Browser.launch(executable, profile, true, arguments);
    url =
        "chrome-extension://%s/contract.html"
            .formatted(browser.loadExtension(Path.of("target/extension")));
  }

  @AfterEach
  void close() {
    browser.kill();
    Folders.delete(profile);
  }

  /** Each case takes over ten seconds, so they run side by side, in an area each. */
  @Test
  void theyBlockNobodyAndWriteNothingWithoutTheLock() {
    CdpSession hidden = open();
    CdpSession frozen = open();
    CdpSession visible = open();
    hidden.evaluate("self.ticks = 0; setInterval(() => ticks++, 100)");
    hold(hidden, SYNC);
    hold(frozen, LOCAL);
    // The frozen page is also next in line for session, and will get that lock without knowing.
    visible.evaluate(
        "new Promise(held => navigator.locks.request('$samovar/session',"
            + " () => new Promise(free => { self.free = free; held(); })))");
    start(frozen, "add ten", SESSION);
    Wait.untilEquals(
        1,
        () -> visible.evaluate("navigator.locks.query().then(l => l.pending.length)").getAsInt());
    frozen.call("Page.setWebLifecycleState", Map.of("state", "frozen"));
    visible.evaluate("free()");

    // No other context wants sync, so the hidden page must notice by itself that it is stuck.
    start(hidden, "add ten", SYNC);
    start(visible, "add ten", LOCAL);
    start(visible, "add ten", SESSION);
    assertThat(outcome(hidden, "add ten", SYNC)).isEqualTo("10");
    assertThat(outcome(visible, "add ten", LOCAL)).isEqualTo("10");
    assertThat(outcome(visible, "add ten", SESSION)).isEqualTo("10");
    assertThat(hidden.evaluate("ticks").getAsInt()).as("it was throttled").isLessThan(10);

    frozen.call("Page.setWebLifecycleState", Map.of("state", "active"));
    assertThat(outcome(frozen, "add ten", SESSION)).as("run on fresh items").isEqualTo("20");
    Map.of(LOCAL, frozen, SYNC, hidden)
        .forEach(
            (area, page) -> {
              start(page, "let go", 0);
              assertThat(outcome(page, "hold", area)).contains("was undone");
              start(page, "add ten", area);
              assertThat(outcome(page, "add ten", area)).isEqualTo("20");
            });
  }

  /** Opens a tab, which hides the one before. */
  private CdpSession open() {
    CdpSession page =
        browser
            .cdp()
            .attach(
                Fields.text(
                    browser.cdp().root().call("Target.createTarget", Map.of("url", url)),
                    "targetId"));
    Wait.until("the page has started", () -> page.evaluate("'command' in self").getAsBoolean());
    return page;
  }

  private static void hold(CdpSession page, int area) {
    start(page, "hold", area);
    page.evaluate("command('await holding')");
  }

  private static void start(CdpSession page, String name, int area) {
    page.evaluate(
        """
        self['%1$s%2$d'] = '';
        void command('%1$s', %2$d).catch(e => e.message).then(end => { self['%1$s%2$d'] = end; })"""
            .formatted(name, area));
  }

  private static String outcome(CdpSession page, String name, int area) {
    String variable = "self['%s%d']".formatted(name, area);
    Wait.until(
        name + " ends",
        Duration.ofSeconds(50),
        () -> !page.evaluate(variable).getAsString().isEmpty());
    return page.evaluate(variable).getAsString();
  }
}
