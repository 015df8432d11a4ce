package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several real contexts at once, and their ends. */
@BrowserTest(sharedBrowser = true)
class ContextsIT {
  /** Counts in a page, which outlives the worker, the steps that the worker has acknowledged. */
  private static final String LISTEN =
      """
      () => {
        self.acknowledged = 0;
        chrome.runtime.onMessage.addListener(count => {
          if (count > acknowledged) acknowledged = count;
        });
      }""";

  private static final String WORK_UNTIL_STOPPED =
      """
      ([pause, delay]) => {
        command('migrate');
        (async () => {
          for (;;) chrome.runtime.sendMessage(Number(await command('step', pause))).catch(() => {});
        })();
        return new Promise(resolve => setTimeout(resolve, delay));
      }""";

  private static final String WRITE_THROUGH_THE_WORKER =
      """
      () => {
        self.tally = {stored: 0, failures: []};
        self.started = (async () => {
          while (!tally.over) {
            await command('site').then(() => tally.stored++, e => tally.failures.push(e.message));
            await new Promise(resolve => setTimeout(resolve, 20));
          }
          return JSON.stringify(tally);
        })();
      }""";

  private static final String HOLD_THE_LOCK =
      """
      () => new Promise(held => navigator.locks.request('$samovar/local',
          () => new Promise(free => { self.free = free; held(); })))""";

  private LoadedExtension extension;

  @BeforeEach
  void empty(LoadedExtension loaded) {
    extension = loaded;
    extension.localStore().clear();
  }

  @Test
  void aThousandIncrementsFromFourContextsGiveAThousand() {
    List<Remote> contexts = fourContexts();
    contexts.forEach(
        context ->
            context.evaluate(
                """
        () => {
          self.started = new Promise(go => chrome.storage.onChanged.addListener(go)).then(() => command('increment', 250));
        }""",
                0));
    extension.localStore().set("go", true);
    assertThat(contexts).extracting(Remote::finish).containsOnly("250");
    assertThat(extension.localStore().get("count")).isEqualTo(1000);
    assertThat(contexts).extracting(context -> context.run("count")).containsOnly("1000");
  }

  @Test
  void anExtensionPageInAWebPagesFrameSharesTheLock() {
    Page site =
        extension.openTab(
            extension
                .web()
                .serve(
                    "/framing", "<iframe src='" + extension.url("contract.html") + "'></iframe>"));
    Remote framed = site.frames().get(1)::evaluate;
    Remote page = newPage();
    page.evaluate(HOLD_THE_LOCK, 0);
    framed.start("increment", 1);
    Wait.untilEquals(
        1, () -> page.evaluate("async () => (await navigator.locks.query()).pending.length", 0));
    page.evaluate("() => free()", 0);
    assertThat(framed.finish()).isEqualTo("1");
  }

  @Test
  void allContextsGetTheSameInitialValue() {
    List<Remote> contexts = fourContexts();
    contexts.forEach(
        context ->
            context.evaluate(
                "() => { self.started = new Promise(go => chrome.storage.onChanged.addListener(go)).then(() => command('id')); }",
                0));
    extension.localStore().set("go", true);
    assertThat(contexts)
        .extracting(context -> Double.valueOf(context.finish()))
        .containsOnly((Double) extension.localStore().get("id"));
  }

  @Test
  void fiftyStopsOfTheWorkerLoseNoWriteAndTearNoTransactionOrMigration() {
    Remote page = newPage();
    page.evaluate(LISTEN, 0);
    // Chrome may fail the last calls of a worker that it is stopping, with "No SW".
    extension.console().allowErrors("chrome.storage");
    Remote script = Remote.contentScript(extension, site("https://trusted.test/"));
    script.evaluate(WRITE_THROUGH_THE_WORKER, 0);
    Random random = new Random(20_261_221);
    int tornMigrations = 0;
    int count = 0;
    for (int stop = 0; stop < 50; stop++) {
      page.evaluate(
          "() => chrome.storage.local.set(Object.fromEntries(Array.from({length: 200}, (_, i) => ['old/' + i, 1])))",
          0);
      extension
          .worker()
          .evaluate(WORK_UNTIL_STOPPED, List.of(random.nextInt(3), random.nextInt(120)));
      extension.worker().stop();

      int acknowledged = (Integer) page.evaluate("() => acknowledged", 0);
      JsonValue items =
          JsonValue.parse(
              (String)
                  page.evaluate("() => chrome.storage.local.get(null).then(JSON.stringify)", 0));
      assertThat(Ledger.audit(items))
          .as("steps after stop %d", stop)
          .isGreaterThanOrEqualTo(Math.max(count, acknowledged));
      count = Ledger.audit(items);
      tornMigrations += items.get("old/0").isObject() && items.get("old/99").isNumber() ? 1 : 0;
    }
    script.evaluate("() => { tally.over = true; }", 0);
    JsonValue tally = JsonValue.parse(script.finish());
    int stored = tally.get("stored").asInt();
    assertThat((Integer) extension.localStore().get("site"))
        .isBetween(stored, stored + tally.get("failures").size());
    assertThat(tally.get("failures").asList())
        .extracting(JsonValue::asString)
        .allMatch(text -> text.startsWith("chrome.runtime.sendMessage: "));
    assertThat(tornMigrations).as("stops in the middle of the migration").isPositive();
    assertThat((Integer) page.evaluate("() => acknowledged", 0)).isPositive();
    assertThat(page.run("migrate")).isEqualTo(Collections.nCopies(200, 20).toString());
    assertThat(Integer.valueOf(page.run("step"))).isGreaterThan(count);
  }

  @Test
  void aPageThatClosesInATransactionStoresNothingAndFreesTheLock() {
    Page closing = extension.openPage("contract.html");
    Remote.page(closing).start("step", 9000);
    Wait.untilEquals(
        1, () -> closing.evaluate("async () => (await navigator.locks.query()).held.length"));
    closing.close();
    assertThat(Remote.worker(extension).run("step")).isEqualTo("1");
  }

  @Test
  void aContentScriptsWriteWakesTheWorker() {
    Remote script = Remote.contentScript(extension, Remote.insecureSite(extension));
    extension.worker().stop();
    assertThat(script.run("increment", 1)).isEqualTo("1");
    assertThat(extension.localStore().get("count")).isEqualTo(1);
  }

  @Test
  void aContentScriptGetsItsTurnBesideABusyPage() {
    Remote script = Remote.contentScript(extension, Remote.insecureSite(extension));
    Remote page = newPage();
    page.start("keep updating", 0);
    Wait.until("the page is busy", () -> Integer.parseInt(script.run("count")) > 10);
    assertThat(script.run("negate")).isEqualTo("-1000000");
    assertThat(page.finish()).isEqualTo("-999999");
  }

  @Test
  void aValueIsOpenOnlyToItsOrigins() {
    Page trusted = site("https://trusted.test/");
    Page similar = site("https://sub.trusted.test/");
    assertThat(Remote.contentScript(extension, trusted).run("site")).isEqualTo("1");
    assertThat(Remote.contentScript(extension, similar).run("site")).contains("may not write");
  }

  @Test
  void aListenerThatAnswersEveryMessageIsNamedAsTheFault() {
    Remote page = newPage();
    page.evaluate(
        "() => { chrome.runtime.onMessage.addListener((message, sender, reply) => reply('mine')); }",
        0);
    page.evaluate(HOLD_THE_LOCK, 0);
    assertThat(Remote.contentScript(extension, Remote.insecureSite(extension)).run("increment", 1))
        .contains("Another runtime.onMessage listener");
    page.evaluate("() => free()", 0);
    Wait.untilEquals(1, () -> extension.localStore().get("count"));
  }

  @Test
  void mapsWorkInAChromeThatHasNoGetKeys() {
    Remote page = newPage();
    page.evaluate("() => { chrome.storage.local.getKeys = undefined; }", 0);
    assertThat(page.run("a map has one item for each entry, and owns no other")).isEqualTo("kept");
  }

  @Test
  void theAccessLevelShutsContentScriptsOut() {
    Remote script = Remote.contentScript(extension, Remote.insecureSite(extension));
    Remote worker = Remote.worker(extension);
    try {
      worker.run("admit", 0);
      assertThat(script.run("count")).contains("not allowed");
      assertThat(script.run("increment", 1)).contains("setAccessLevel");
    } finally {
      worker.run("admit", 1);
    }
    assertThat(script.run("count")).isEqualTo("0");
  }

  @Test
  void dataSurvivesAnUpdateAndARestart(@TempDir Path earlier) throws IOException {
    Files.writeString(
        earlier.resolve("manifest.json"),
        """
        {"manifest_version": 3, "name": "In JavaScript", "version": "0.9", "permissions": ["storage"]}""");
    extension.upgrade(earlier);
    extension.evaluate("chrome.storage.local.set({count: 5, versioned: 7})");

    extension.upgrade(Path.of("target/extension"));
    Remote worker = Remote.worker(extension);
    assertThat(worker.run("versioned")).isEqualTo("n7!");
    worker.run("increment", 10);
    worker.run("write sync", 2);
    String id = worker.run("id");

    extension.reload();
    extension.restartBrowser();
    assertThat(List.of(worker.run("versioned"), worker.run("count"), worker.run("id")))
        .containsExactly("n7!", "15", id);
    assertThat(extension.syncStore().get("synced")).isEqualTo("xx");
  }

  @Test
  void aContentScriptThatOutlivesTheExtensionFailsQuietlyAndWithOneType() {
    Remote used = Remote.contentScript(extension, Remote.insecureSite(extension));
    Remote unused = Remote.contentScript(extension, site("https://trusted.test/"));
    assertThat(used.run("await count", 0)).isEqualTo("0");
    extension.reload();
    // The fixture fails this test if an uncaught error reaches the console.
    assertThat(used.run("use after reload")).isEqualTo("13");
    assertThat(unused.run("use after reload")).isEqualTo("13");
  }

  @Test
  void followersMissNothingOfAnotherContextsWritesAndNeverStepBack() {
    Remote page = newPage();
    page.start("follow up", 150);
    assertThat(Remote.worker(extension).run("count up", 150)).isEqualTo("150");
    assertThat(page.finish()).as("followers that were checked").matches("\\d+");
  }

  @Test
  void aFollowerCatchesUpWhenItsPageComesBackFromTheBackForwardCache() {
    Page observer = extension.openPage("contract.html");
    observer.evaluate("() => chrome.runtime.onMessage.addListener(m => { self.report = m; })");
    String away =
        extension
            .web()
            .serve(
                "/away",
                "<script>setInterval(() => fetch('/go').then(r => r.ok && history.back()), 50)</script>");
    extension.web().serve("/home", "<title>Home</title>");
    Remote script =
        Remote.contentScript(
            extension, extension.openTab(extension.web().url("insecure.test", "/home")));
    script.evaluate(
        """
        url => {
          const reached = command('await count', 7);
          addEventListener('pageshow', async event =>
              chrome.runtime.sendMessage([String(event.persisted), await reached]));
          addEventListener('pagehide', () => chrome.runtime.sendMessage('left'));
          command('await count', 0).then(() => { location.href = url; });
        }""",
        away);
    Wait.untilEquals("left", () -> observer.evaluate("self.report"));
    extension.localStore().set("count", 7);
    extension.web().serve("/go", "");
    Wait.untilEquals(List.of("true", "7"), () -> observer.evaluate("self.report"));
  }

  private List<Remote> fourContexts() {
    return List.of(
        Remote.worker(extension),
        newPage(),
        newPage(),
        Remote.contentScript(extension, Remote.insecureSite(extension)));
  }

  private Page site(String url) {
    return extension.openTab(extension.web().impersonate(url, "<p>A site"));
  }

  private Remote newPage() {
    return Remote.page(extension.openPage("contract.html"));
  }
}
