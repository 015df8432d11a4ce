package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Calls.text;
import static dev.samovar.tests.messaging.Calls.unserved;
import static dev.samovar.tests.messaging.Calls.who;
import static dev.samovar.tests.messaging.Journal.Event.CANCELLED;
import static dev.samovar.tests.messaging.Journal.Event.HANGING;
import static dev.samovar.tests.messaging.Journal.Event.RELOADED;
import static dev.samovar.tests.messaging.Messages.errorReply;
import static dev.samovar.tests.messaging.Messages.json;
import static dev.samovar.tests.messaging.Messages.request;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.ConnectionLostException;
import dev.samovar.messaging.ExtensionReloadedException;
import dev.samovar.messaging.LimitExceededException;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import dev.samovar.tests.messaging.BrowserStage.RealContext;
import dev.samovar.tests.messaging.Command.Verb;
import dev.samovar.tests.messaging.Context.Begun;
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
    RealContext page = stage.openPage();
    extension
        .worker()
        .evaluate("() => { self.ports = 0; chrome.runtime.onConnect.addListener(() => ports++); }");
    assertThat(page.held()).isZero();
    page.begin(WORKER, hang());
    page.call(WORKER, who());
    page.failureOf(WORKER, unserved());
    assertThat(extension.worker().evaluate("ports")).isEqualTo(1);
  }

  @Test
  void aWorkerThatIsStoppedBeforeItsLifelineGetsOutLeavesNoCallHanging() {
    stage.openOffscreen();
    extension
        .worker()
        .evaluate(
            "() => { chrome.runtime.connect = () => ({onDisconnect: {addListener() {}}, disconnect() {}}); }");
    Begun<?> call = stage.openPage().begin(WORKER, hang());
    stage.awaitEvents(stage.worker(), HANGING);
    stage.worker().close();
    assertThat(stage.failureOf(call)).isInstanceOf(ConnectionLostException.class);
  }

  @Test
  void anotherLibrarysMessagesAndPortsAreLeftAlone() {
    stage.openOffscreen();
    RealContext tab = stage.openTab("shop.test");
    tab.assertReaches(WORKER);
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
    assertThat(tab.send(json("{'type':'ping','id':1}")).asString()).isEqualTo("theirs");
    Object first =
        tab.evaluate(
            """
            text => new Promise(resolve => {
              const port = chrome.runtime.connect({name: 'theirs'});
              port.onMessage.addListener(resolve);
              port.onDisconnect.addListener(() => resolve('closed'));
              port.postMessage({...JSON.parse(text), id: 1});
            })""",
            request("text", "{'length':1}").toString());
    assertThat(first).isEqualTo("theirs");
  }

  @Test
  void damagedMessagesOnAHandWrittenPortReachNoHandler() {
    List<JsonValue> messages = IntStream.range(1000, 1600).mapToObj(Damage::message).toList();
    Object results =
        stage
            .openPage()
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
    assertThat(stage.worker().journal().saved()).hasSize(valid);
  }

  @Test
  void hugeAndVeryDeepMessagesAreRefused() {
    RealContext tab = stage.openTab("shop.test");
    assertThat(tab.failureOf(WORKER, text(8 << 20)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("more than 8388608 characters");
    assertThat(tab.failureOf(WORKER, text(64 << 20)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("64 MiB");
    Object code =
        tab.evaluate(
            """
            async levels => (await chrome.runtime.sendMessage({samovar: 1, service: 'Probe',
                method: 'echo', args: {value: JSON.parse('['.repeat(levels) + ']'.repeat(levels))}})).error.code""",
            2000);
    assertThat(code).isEqualTo("too-deep");
    tab.assertReaches(WORKER);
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
    Context tab = stage.openTab("clicks.test").serve();
    awaitLogged("unasked: ", "false");
    assertThat(stage.worker().call(tab.target(), who()).responder()).isEqualTo("content");
    assertThat(sendToTab(tab, "Panel").get("result").asBoolean()).isTrue();
    assertThat(sendToTab(tab, "None")).isEqualTo(errorReply("unknown-service"));
  }

  @Test
  void aPageFromTheBackForwardCacheReconnects() {
    Page observer = stage.openPage().page();
    observer.evaluate(
        "() => chrome.runtime.onMessage.addListener(m => { if (m.report) self.report = m.report; })");
    String away =
        extension
            .web()
            .serve(
                "/away", "<script>onload = () => setTimeout(() => history.back(), 200)</script>");
    RealContext tab = stage.openTab("shop.test");
    Begun<?> cutOff = tab.begin(WORKER, hang());
    stage.awaitEvents(stage.worker(), HANGING);
    // The test cannot follow the page out and back, so the page makes the call and reports on it.
    Command callOnReturn = new Command(Verb.CALL, List.of(text(4).to(WORKER)));
    Command askOutcome = new Command(Verb.OUTCOME, List.of(JsonValue.of(cutOff.number())));
    tab.evaluate(
        """
        ([url, call, ask]) => {
          addEventListener('pageshow', async event => {
            const fresh = JSON.parse(await obey(call));
            let old;
            while (!(old = JSON.parse(await obey(ask)).result)) await new Promise(go => setTimeout(go));
            chrome.runtime.sendMessage({report: JSON.stringify({cached: event.persisted, fresh, old})});
          });
          setTimeout(() => location.href = url);
        }""",
        List.of(
            away,
            CommandCodec.INSTANCE.stringify(callOnReturn),
            CommandCodec.INSTANCE.stringify(askOutcome)));
    Wait.until("the page is back", () -> observer.evaluate("self.report") != null);
    JsonValue report = JsonValue.parse((String) observer.evaluate("report"));
    assertThat(report.get("cached").asBoolean()).isTrue();
    assertThat(Outcomes.result(OutcomeCodec.INSTANCE.decode(report.get("fresh"))).asInt())
        .isEqualTo(4);
    assertThat(Outcomes.failure(OutcomeCodec.INSTANCE.decode(report.get("old"))))
        .isInstanceOf(ConnectionLostException.class);
    stage.awaitEvents(stage.worker(), HANGING, CANCELLED);
  }

  @Test
  void aNavigationEndsACallToTheTabAndTheNextFindsTheNewPage() {
    RealContext tab = stage.openTab("shop.test");
    tab.serve();
    Context page = stage.openPage();
    Begun<?> call = page.begin(tab.target(), hang());
    stage.awaitEvents(tab, HANGING);
    tab.page().navigate(extension.web().url("other.test", "/"));
    assertThat(stage.failureOf(call)).isInstanceOf(ConnectionLostException.class);
    tab.serve();
    page.assertReaches(tab.target());
  }

  @Test
  void anExtensionPageInAFrameOfAWebPageIsToldOfAReload() {
    Context framed = stage.openTab("shop.test").openExtensionFrame();
    Begun<?> call = framed.begin(WORKER, hang());
    stage.awaitEvents(stage.worker(), HANGING);
    stage.reloadExtension();
    stage.awaitEvents(framed, RELOADED);
    assertThat(stage.failureOf(call)).isInstanceOf(ExtensionReloadedException.class);
  }

  @Test
  void aClientsBundleHoldsNoImplementation() throws IOException {
    assertThat(Files.readString(Path.of("target/extension/worker.js"))).contains("sidePanel");
    assertThat(Files.readString(Path.of("target/extension/clicker.js")))
        .contains("Panel")
        .doesNotContain("sidePanel", "onMessageExternal");
  }

  private JsonValue sendToTab(Context tab, String service) {
    String send =
        """
        async ([tab, service]) => JSON.stringify(
            await chrome.tabs.sendMessage(tab, {samovar: 1, service, method: 'open'}))""";
    return JsonValue.parse((String) extension.evaluate(send, List.of(tab.tabId(), service)));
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
