package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What only a real browser has: ports, neighbours, gestures and the back/forward cache. */
@BrowserTest(sharedBrowser = true)
class BrowserIT {
  private LoadedExtension extension;
  private BrowserStage stage;

  @BeforeEach
  void reset(LoadedExtension loaded) {
    extension = loaded;
    stage = new BrowserStage(loaded);
    stage.reset();
  }

  @Test
  void callsShareOnePortThatOpensOnFirstUse() {
    BrowserStage.Real page = stage.openPage();
    extension
        .worker()
        .evaluate("() => { self.ports = 0; chrome.runtime.onConnect.addListener(() => ports++); }");
    assertThat(page.ask("held")).isEqualTo("0");
    page.tell("begin", "worker", "hang").call("worker", "who");
    page.call("worker", "unserved");
    assertThat(extension.worker().evaluate("ports")).isEqualTo(1);
  }

  @Test
  void aWorkerThatIsStoppedBeforeItsLifelineGetsOutLeavesNoCallHanging() {
    stage.openOffscreen();
    extension
        .worker()
        .evaluate(
            "() => { chrome.runtime.connect = () => ({onDisconnect: {addListener() {}}, disconnect() {}}); }");
    Context page = stage.openPage().tell("begin", "worker", "hang");
    stage.eventually(() -> assertThat(stage.worker().journal()).contains("hanging"));
    stage.worker().close();
    assertThat(stage.awaitOutcome(page)).startsWith("ConnectionLostException");
  }

  @Test
  void anotherLibrarysMessagesAndPortsAreLeftAlone() {
    stage.openOffscreen();
    BrowserStage.Real tab = stage.openTab("shop.test");
    assertThat(tab.call("worker", "text", 1)).isEqualTo("ok 1");
    extension
        .worker()
        .evaluate(
            """
            () => {
              chrome.runtime.onMessage.addListener((message, sender, respond) => {
                if (message.type) { setTimeout(respond, 50, 'theirs'); return true; }
              });
              chrome.runtime.onConnect.addListener(port => {
                if (port.name === 'theirs') port.onMessage.addListener(() => setTimeout(() => port.postMessage('theirs'), 50));
              });
            }""");
    assertThat(tab.send(Contract.json("{'type':'ping','id':1}")).asString()).isEqualTo("theirs");
    Object first =
        tab.evaluator.evaluate(
            """
            text => new Promise(resolve => {
              const port = chrome.runtime.connect({name: 'theirs'});
              port.onMessage.addListener(resolve);
              port.onDisconnect.addListener(() => resolve('closed'));
              port.postMessage({...JSON.parse(text), id: 1});
            })""",
            Contract.request("text", "{'length':1}").toString());
    assertThat(first).isEqualTo("theirs");
  }

  @Test
  void damagedMessagesOnAHandWrittenPortReachNoHandler() {
    List<JsonValue> messages = IntStream.range(1000, 1600).mapToObj(Damage::message).toList();
    Object results =
        stage
            .openPage()
            .page
            .evaluate(
                """
                text => new Promise(resolve => {
                  const port = chrome.runtime.connect({name: 'samovar:worker'});
                  let results = 0;
                  port.onMessage.addListener(reply => {
                    if (reply.id === 77) resolve(results);
                    if ('result' in reply) results++;
                  });
                  JSON.parse(text).forEach(message => port.postMessage(message));
                  port.postMessage({samovar: 1, id: 77, service: 'Probe', method: 'who'});
                })""",
                JsonValue.array(messages).toString());
    int valid = (int) messages.stream().filter(m -> Damage.isStillValid(m, true)).count();
    assertThat(results).isEqualTo(valid);
    assertThat(stage.worker().journal()).hasSize(valid);
  }

  @Test
  void hugeAndVeryDeepMessagesAreRefused() {
    BrowserStage.Real tab = stage.openTab("shop.test");
    assertThat(tab.call("worker", "text", 8 << 20)).contains("more than 8388608 characters");
    assertThat(tab.call("worker", "text", 64 << 20))
        .startsWith("LimitExceededException")
        .contains("64 MiB");
    Object code =
        tab.evaluator.evaluate(
            """
            async levels => (await chrome.runtime.sendMessage({samovar: 1, service: 'Probe',
                method: 'echo', args: {value: JSON.parse('['.repeat(levels) + ']'.repeat(levels))}})).error.code""",
            2000);
    assertThat(code).isEqualTo("too-deep");
    assertThat(tab.call("worker", "text", 1)).isEqualTo("ok 1");
  }

  @Test
  void aUserGestureReachesTheHandlerEvenInASleepingWorker() {
    Page page = extension.openTab(extension.web().url("clicks.test", "/"));
    awaitLogged("unasked: ", "false");
    page.mouse().click(20, 20);
    awaitLogged("clicked: ", "true");
    extension.worker().stop();
    page.mouse().click(20, 20);
    awaitLogged("clicked: ", "true", "true");
    extension.pages().stream()
        .filter(p -> p.url().equals(extension.url("page.html")))
        .forEach(Page::close);
  }

  @Test
  void twoScriptsInOneFrameEachAnswerForTheirOwnService() {
    Context tab = stage.openTab("clicks.test").tell("serve");
    awaitLogged("unasked: ", "false");
    assertThat(stage.worker().call(tab.route(), "who")).startsWith("ok content <- EXTENSION");
    String send =
        """
        async ([tab, service]) => JSON.stringify(
            await chrome.tabs.sendMessage(tab, {samovar: 1, service, method: 'open'}))""";
    assertThat(extension.evaluate(send, List.of(tab.tabId(), "Panel")))
        .asString()
        .contains("\"result\":true");
    assertThat(extension.evaluate(send, List.of(tab.tabId(), "None")))
        .asString()
        .contains("unknown-service");
  }

  @Test
  void aPageFromTheBackForwardCacheReconnects() {
    Page observer = stage.openPage().page;
    observer.evaluate(
        "() => chrome.runtime.onMessage.addListener(m => { if (m.report) self.report = m.report; })");
    String away =
        extension
            .web()
            .serve(
                "/away", "<script>onload = () => setTimeout(() => history.back(), 200)</script>");
    BrowserStage.Real tab = stage.openTab("shop.test");
    tab.tell("begin", "worker", "hang");
    stage.awaitJournal(stage.worker(), "hanging");
    tab.evaluator.evaluate(
        """
        url => {
          addEventListener('pageshow', async event => chrome.runtime.sendMessage({report: [
              String(event.persisted), await obey('["call","worker","text",4]'), await obey('["finished"]')]}));
          setTimeout(() => location.href = url);
        }""",
        away);
    Wait.until("the page is back", () -> observer.evaluate("self.report") != null);
    assertThat((List<?>) observer.evaluate("report"))
        .satisfiesExactly(
            cached -> assertThat(cached).isEqualTo("true"),
            fresh -> assertThat(fresh).isEqualTo("ok 4"),
            cut -> assertThat(cut).asString().startsWith("ConnectionLostException"));
    stage.awaitJournal(stage.worker(), "hanging", "cancelled");
  }

  @Test
  void aNavigationEndsACallToTheTabAndTheNextFindsTheNewPage() {
    BrowserStage.Real tab = stage.openTab("shop.test");
    tab.tell("serve");
    Context page = stage.openPage().tell("begin", tab.route(), "hang");
    stage.awaitJournal(tab, "hanging");
    tab.page.navigate(extension.web().url("other.test", "/"));
    assertThat(stage.awaitOutcome(page)).startsWith("ConnectionLostException");
    tab.tell("serve");
    assertThat(page.call(tab.route(), "text", 1)).isEqualTo("ok 1");
  }

  @Test
  void aClientsBundleHoldsNoImplementation() throws IOException {
    assertThat(Files.readString(Path.of("target/extension/worker.js"))).contains("sidePanel");
    assertThat(Files.readString(Path.of("target/extension/clicker.js")))
        .contains("Panel")
        .doesNotContain("sidePanel", "onMessageExternal");
  }

  private void awaitLogged(String prefix, String... values) {
    Wait.untilEquals(
        List.of(values),
        () ->
            extension.console().messages().stream()
                .filter(line -> line.contains(prefix))
                .map(line -> line.substring(line.indexOf(prefix) + prefix.length()).strip())
                .toList());
  }
}
