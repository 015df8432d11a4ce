package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each way in which a call can fail has its type, and words that name the cause and the fix. */
interface ErrorContract extends Contract {
  @Test
  default void aDeclaredExceptionArrivesAsItselfWithItsData() {
    assertThat(stage().openPage().call("worker", "save", "twin", 1))
        .isEqualTo("AlreadySaved [older]: It is there already.");
  }

  @Test
  default void anotherExceptionIsExplainedOnlyToTheExtensionItself() {
    assertThat(stage().openPage().call("worker", "crash"))
        .isEqualTo(
            "RemoteFailureException Probe.crash in the worker: the handler threw"
                + " java.lang.IllegalStateException: the secret recipe");
    Context tab = stage().openTab("shop.test");
    assertThat(tab.call("worker", "crash"))
        .startsWith("RemoteFailureException")
        .doesNotContain("secret", "IllegalState");
    JsonValue crash = Contract.request("crash", "{}");
    assertThat(tab.send(crash)).isEqualTo(Contract.refusal("failed"));
    assertThat(stage().sendFromWebPage("127.0.0.1", crash)).isEqualTo(Contract.refusal("failed"));
    for (int i = 0; i < 4; i++) {
      stage().expectError("the secret recipe");
    }
  }

  @Test
  default void invalidArgumentsNeverReachTheHandler() {
    Context page = stage().openPage();
    assertThat(page.call("worker", "save", " ", 10))
        .startsWith("InvalidMessageException [note.title: ")
        .contains(", copies: ");
    assertThat(page.call("worker", "old save"))
        .startsWith("InvalidMessageException [note: expected an object, got a string, copies: ");
    JsonValue reply =
        page.send(Contract.request("save", "{'note':{'title':'a','tags':[1]},'copies':0}"));
    assertThat(reply.get("error").get("violations").asList())
        .extracting(violation -> violation.get("path").asString())
        .containsExactly("note.tags[0]", "copies");
    assertThat(stage().worker().journal()).isEmpty();
  }

  @Test
  default void resultsAndProgressAreCheckedToo() {
    Context page = stage().openPage();
    assertThat(page.call("worker", "old who")).startsWith("InvalidMessageException [result: ");
    assertThat(page.call("worker", "old count")).startsWith("InvalidMessageException [progress: ");
    assertThat(page.call("worker", "blank")).startsWith("RemoteFailureException").contains("blank");
    stage().expectError("blank");
  }

  @Test
  default void aServiceOrMethodFromAnotherVersionIsUnknown() {
    Context tab = stage().openTab("shop.test");
    assertThat(tab.call("worker", "old removed"))
        .startsWith("UnknownMethodException Probe.removed in the worker: no such method.");
    assertThat(tab.call("worker", "unserved"))
        .startsWith("UnknownMethodException Unserved.anything in the worker: that service is not");
    assertThat(tab.send(Contract.request("who", "{}").toBuilder().put("samovar", 2).build()))
        .isEqualTo(Contract.refusal("version"));
  }

  @Test
  default void aClosedSubscriptionServesNoMore() {
    Context tab = stage().openTab("shop.test").tell("serve");
    assertThat(stage().worker().call(tab.route(), "text", 1)).isEqualTo("ok 1");
    tab.tell("stop serving");
    assertThat(stage().worker().call(tab.route(), "text", 1)).startsWith("UnknownMethodException");
  }

  @Test
  default void whereNothingServesThereIsNoReceiver() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    for (String route : List.of(tab.route(), tab.tabId() + "/987654", "2000000000", "-1")) {
      assertThat(page.call(route, "again", 1, 0))
          .as(route)
          .startsWith("NoReceiverException Probe.again in ")
          .contains("no content script that calls serve");
    }
    for (Context caller : List.of(page, tab, stage().worker())) {
      assertThat(caller.call("offscreen", "who"))
          .startsWith("NoReceiverException")
          .contains("Create it with Chrome.offscreen() first");
    }
    assertThat(page.tell("serve").call(page.route(), "who"))
        .as("its own tab")
        .startsWith("NoReceiverException");
    tab.tell("serve");
    assertThat(page.call(tab.route(), "text", 1)).isEqualTo("ok 1");
    assertThat(stage().openTab("other.test").call(tab.route(), "who"))
        .startsWith("NoReceiverException")
        .contains("Only the worker and extension pages can call a tab");
  }

  @Test
  default void aDeadlineEndsTheCallAndCancelsTheHandler() {
    Context page = stage().openPage();
    assertThat(page.call("worker", "overrun"))
        .startsWith("CallTimeoutException Probe.overrun in the worker: no reply within 300 ms");
    stage().awaitJournal(stage().worker(), "hanging", "cancelled");
    assertThat(page.send(Contract.request("overrun", "{}"))).isEqualTo(Contract.refusal("timeout"));
    assertThat(stage().worker().call("worker", "overrun")).startsWith("CallTimeoutException");
    assertThat(page.call("worker", "text", 1)).isEqualTo("ok 1");
  }

  @Test
  default void cancellingEndsTheCallAndTheHandlerSeesIt() {
    Context page = stage().openPage().tell("begin", "worker", "hang");
    stage().awaitJournal(stage().worker(), "hanging");
    page.tell("cancel");
    assertThat(stage().awaitOutcome(page)).startsWith("CallCancelledException");
    assertThat(page.call("worker", "hang")).as("cancelled before").startsWith("CallCancelled");
    assertThat(page.call("worker", "text", 1)).isEqualTo("ok 1");
    stage().awaitJournal(stage().worker(), "hanging", "cancelled");
  }

  @Test
  default void aCallerThatGoesAwayCancelsItsHandlers() {
    Context tab = stage().openTab("shop.test").tell("begin", "worker", "hang");
    stage().awaitJournal(stage().worker(), "hanging");
    tab.close();
    stage().awaitJournal(stage().worker(), "hanging", "cancelled");
  }

  @Test
  default void aStoppedWorkerLosesTheConnectionEvenWhileOtherPagesListen() {
    stage().openOffscreen();
    stage().openPage().tell("serve");
    List<Context> callers = List.of(stage().openPage(), stage().openTab("shop.test"));
    callers.forEach(caller -> caller.tell("begin", "worker", "hang"));
    stage().awaitJournal(stage().worker(), "hanging", "hanging");
    stage().worker().close();
    for (Context caller : callers) {
      assertThat(stage().awaitOutcome(caller))
          .startsWith("ConnectionLostException")
          .contains("the outcome is unknown");
    }
    assertThat(stage().worker().journal()).as("what ran again").isEmpty();
  }

  @Test
  default void aWorkerThatIsStoppedAsItStartsIsNotTakenForAbsent() {
    for (int millis = 0; millis < 30; millis += 15) {
      Context page = stage().openPage();
      stage().worker().close();
      page.tell("begin", "worker", "again", 1, 0);
      stage().pause(millis);
      stage().worker().close();
      assertThat(stage().awaitOutcome(page)).isEqualTo("ok 1");
      page.close();
    }
  }

  @Test
  default void aClosedTabOrOffscreenDocumentLosesTheConnection() {
    Context tab = stage().openTab("shop.test").tell("serve");
    Context page = stage().openPage().tell("begin", tab.route(), "hang");
    stage().awaitJournal(tab, "hanging");
    tab.close();
    assertThat(stage().awaitOutcome(page)).startsWith("ConnectionLostException");

    Context offscreen = stage().openOffscreen();
    List<Context> callers = List.of(stage().worker(), stage().openTab("shop.test"));
    callers.forEach(caller -> caller.tell("begin", "offscreen", "hang"));
    stage().awaitJournal(offscreen, "hanging", "hanging");
    offscreen.close();
    callers.forEach(c -> assertThat(stage().awaitOutcome(c)).startsWith("ConnectionLostException"));
  }

  @Test
  default void onlyAnIdempotentCallIsRepeatedAndOnlyFourTimes() {
    Context page =
        stage().openPage().tell("count runs").tell("begin", "worker", "again", 7, 50_000);
    for (int runs = 1; runs <= 5; runs++) {
      stage().awaitLines(page, "runs", Collections.nCopies(runs, "7").toArray(String[]::new));
      assertThat(page.lines("finished")).isEmpty();
      stage().worker().close();
    }
    assertThat(stage().awaitOutcome(page)).startsWith("ConnectionLostException");
  }

  @Test
  default void afterAReloadAContentScriptIsToldOnceAndItsCallsFail() {
    Context tab = stage().openTab("shop.test").tell("subscribe", "open").tell("serve");
    tab.tell("begin", "worker", "again", 1, 50_000);
    assertThat(tab.call("worker", "text", 1)).isEqualTo("ok 1");
    stage().reloadExtension();
    stage().awaitJournal(tab, "reloaded");
    assertThat(stage().awaitOutcome(tab)).startsWith("ExtensionReloadedException");
    assertThat(tab.call("worker", "who")).startsWith("ExtensionReloadedException");
    tab.tell("publish", "open", "anyone?").tell("unsubscribe").tell("subscribe", "open");
    assertThat(stage().openTab("shop.test").call("worker", "text", 1)).isEqualTo("ok 1");
    assertThat(tab.journal()).containsExactly("reloaded");
  }
}
