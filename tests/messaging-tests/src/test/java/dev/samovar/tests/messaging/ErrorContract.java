package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.again;
import static dev.samovar.tests.messaging.Calls.blank;
import static dev.samovar.tests.messaging.Calls.crash;
import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Calls.oldCount;
import static dev.samovar.tests.messaging.Calls.oldRemoved;
import static dev.samovar.tests.messaging.Calls.oldSave;
import static dev.samovar.tests.messaging.Calls.oldWho;
import static dev.samovar.tests.messaging.Calls.overrun;
import static dev.samovar.tests.messaging.Calls.save;
import static dev.samovar.tests.messaging.Calls.unserved;
import static dev.samovar.tests.messaging.Calls.who;
import static dev.samovar.tests.messaging.Journal.Event.CANCELLED;
import static dev.samovar.tests.messaging.Journal.Event.HANGING;
import static dev.samovar.tests.messaging.Journal.Event.RELOADED;
import static dev.samovar.tests.messaging.Messages.errorReply;
import static dev.samovar.tests.messaging.Messages.request;
import static dev.samovar.tests.messaging.Outcomes.invalidPaths;
import static dev.samovar.tests.messaging.Target.OFFSCREEN;
import static dev.samovar.tests.messaging.Target.WORKER;
import static dev.samovar.tests.messaging.TopicName.OPEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.CallCancelledException;
import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.messaging.ConnectionLostException;
import dev.samovar.messaging.ExtensionReloadedException;
import dev.samovar.messaging.NoReceiverException;
import dev.samovar.messaging.RemoteFailureException;
import dev.samovar.messaging.UnknownMethodException;
import dev.samovar.tests.messaging.Context.Begun;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each way in which a call can fail has its type, and words that name the cause and the fix. */
interface ErrorContract extends Contract {
  @Test
  default void aDeclaredExceptionArrivesAsItselfWithItsData() {
    assertThat(stage().openPage().failureOf(WORKER, save("twin", 1)))
        .hasMessage("It is there already.")
        .isInstanceOfSatisfying(
            AlreadySaved.class,
            e -> assertThat(e.existing()).isEqualTo(new Note("twin", List.of("older"), null)));
  }

  @Test
  default void anotherExceptionIsExplainedOnlyToTheExtensionItself() {
    assertThat(stage().openPage().failureOf(WORKER, crash()))
        .isInstanceOf(RemoteFailureException.class)
        .hasMessage(
            "Probe.crash in the worker: the handler threw"
                + " java.lang.IllegalStateException: the secret recipe");
    Context tab = stage().openTab("shop.test");
    assertThat(tab.failureOf(WORKER, crash()))
        .isInstanceOf(RemoteFailureException.class)
        .hasMessageNotContainingAny("secret", "IllegalState");
    JsonValue crash = request("crash", "{}");
    assertThat(tab.send(crash)).isEqualTo(errorReply("failed"));
    assertThat(stage().sendFromWebPage("127.0.0.1", crash)).isEqualTo(errorReply("failed"));
    for (int crashes = 0; crashes < 4; crashes++) {
      stage().expectError("the secret recipe");
    }
  }

  @Test
  default void invalidArgumentsNeverReachTheHandler() {
    Context page = stage().openPage();
    assertThat(invalidPaths(page.failureOf(WORKER, save(" ", 10))))
        .containsExactly("note.title", "copies");
    Exception fromOldVersion = page.failureOf(WORKER, oldSave());
    assertThat(invalidPaths(fromOldVersion)).containsExactly("note", "copies");
    assertThat(fromOldVersion).hasMessageContaining("note: expected an object, got a string");
    JsonValue reply = page.send(request("save", "{'note':{'title':'a','tags':[1]},'copies':0}"));
    assertThat(reply.get("error").get("violations").asList())
        .extracting(violation -> violation.get("path").asString())
        .containsExactly("note.tags[0]", "copies");
    assertThat(stage().worker().journal().saved()).isEmpty();
  }

  @Test
  default void resultsAndProgressAreCheckedToo() {
    Context page = stage().openPage();
    assertThat(invalidPaths(page.failureOf(WORKER, oldWho()))).containsExactly("result");
    assertThat(invalidPaths(page.failureOf(WORKER, oldCount()))).containsExactly("progress");
    assertThat(page.failureOf(WORKER, blank()))
        .isInstanceOf(RemoteFailureException.class)
        .hasMessageContaining("must not be blank");
    stage().expectError("blank");
  }

  @Test
  default void aServiceOrMethodFromAnotherVersionIsUnknown() {
    Context tab = stage().openTab("shop.test");
    assertThat(tab.failureOf(WORKER, oldRemoved()))
        .isInstanceOf(UnknownMethodException.class)
        .hasMessageStartingWith("Probe.removed in the worker: no such method.");
    assertThat(tab.failureOf(WORKER, unserved()))
        .isInstanceOf(UnknownMethodException.class)
        .hasMessageStartingWith("Unserved.anything in the worker: that service is not served");
    assertThat(tab.send(request("who", "{}").toBuilder().put("samovar", 2).build()))
        .isEqualTo(errorReply("version"));
  }

  @Test
  default void aClosedSubscriptionServesNoMore() {
    Context tab = stage().openTab("shop.test").serve();
    stage().worker().assertReaches(tab.target());
    tab.stopServing();
    assertThat(stage().worker().failureOf(tab.target(), who()))
        .isInstanceOf(UnknownMethodException.class);
  }

  @Test
  default void whereNothingServesThereIsNoReceiver() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    Target noSuchFrame = Target.frame(tab.tabId(), 987_654);
    for (Target target :
        List.of(tab.target(), noSuchFrame, Target.tab(2_000_000_000), Target.tab(-1))) {
      assertThat(page.failureOf(target, again(1, 0)))
          .as("%s", target)
          .isInstanceOf(NoReceiverException.class)
          .hasMessageContainingAll("Probe.again in ", "no content script that calls serve");
    }
    for (Context caller : List.of(page, tab, stage().worker())) {
      assertThat(caller.failureOf(OFFSCREEN, who()))
          .isInstanceOf(NoReceiverException.class)
          .hasMessageContaining("Create it with Chrome.offscreen() first");
    }
    assertThat(page.serve().failureOf(page.target(), who()))
        .as("its own tab")
        .isInstanceOf(NoReceiverException.class);
    page.assertReaches(tab.serve().target());
    assertThat(stage().openTab("other.test").failureOf(tab.target(), who()))
        .isInstanceOf(NoReceiverException.class)
        .hasMessageContaining("Only the worker and extension pages can call a tab");
  }

  @Test
  default void aDeadlineEndsTheCallAndCancelsTheHandler() {
    Context page = stage().openPage();
    assertThat(page.failureOf(WORKER, overrun()))
        .isInstanceOf(CallTimeoutException.class)
        .hasMessageStartingWith("Probe.overrun in the worker: no reply within 300 ms");
    stage().awaitEvents(stage().worker(), HANGING, CANCELLED);
    assertThat(page.send(request("overrun", "{}"))).isEqualTo(errorReply("timeout"));
    assertThat(stage().worker().failureOf(WORKER, overrun()))
        .isInstanceOf(CallTimeoutException.class);
    page.assertReaches(WORKER);
  }

  @Test
  default void cancellingEndsTheCallAndTheHandlerSeesIt() {
    Context page = stage().openPage();
    Begun<?> call = page.begin(WORKER, hang());
    stage().awaitEvents(stage().worker(), HANGING);
    page.cancel();
    assertThat(stage().failureOf(call)).isInstanceOf(CallCancelledException.class);
    assertThat(page.failureOf(WORKER, hang()))
        .as("a call that is cancelled before it is sent")
        .isInstanceOf(CallCancelledException.class);
    page.assertReaches(WORKER);
    stage().awaitEvents(stage().worker(), HANGING, CANCELLED);
  }

  @Test
  default void aCallerThatGoesAwayCancelsItsHandlers() {
    Context tab = stage().openTab("shop.test");
    tab.begin(WORKER, hang());
    stage().awaitEvents(stage().worker(), HANGING);
    tab.close();
    stage().awaitEvents(stage().worker(), HANGING, CANCELLED);
  }

  @Test
  default void aStoppedWorkerLosesTheConnectionEvenWhileOtherPagesListen() {
    stage().openOffscreen();
    stage().openPage().serve();
    List<Begun<?>> calls =
        List.of(
            stage().openPage().begin(WORKER, hang()),
            stage().openTab("shop.test").begin(WORKER, hang()));
    stage().awaitEvents(stage().worker(), HANGING, HANGING);
    stage().worker().close();
    for (Begun<?> call : calls) {
      assertThat(stage().failureOf(call))
          .isInstanceOf(ConnectionLostException.class)
          .hasMessageContaining("the outcome is unknown");
    }
    assertThat(stage().worker().journal().events()).as("what ran again").isEmpty();
  }

  @Test
  default void aWorkerThatIsStoppedAsItStartsIsNotTakenForAbsent() {
    for (int millis : List.of(0, 15)) {
      Context page = stage().openPage();
      stage().worker().close();
      Begun<Integer> call = page.begin(WORKER, again(1, 0));
      stage().pause(millis);
      stage().worker().close();
      assertThat(stage().resultOf(call)).isEqualTo(1);
      page.close();
    }
  }

  @Test
  default void aClosedTabLosesTheConnection() {
    Context tab = stage().openTab("shop.test").serve();
    Begun<?> call = stage().openPage().begin(tab.target(), hang());
    stage().awaitEvents(tab, HANGING);
    tab.close();
    assertThat(stage().failureOf(call)).isInstanceOf(ConnectionLostException.class);
  }

  @Test
  default void aClosedOffscreenDocumentLosesTheConnection() {
    Context offscreen = stage().openOffscreen();
    List<Begun<?>> calls =
        List.of(
            stage().worker().begin(OFFSCREEN, hang()),
            stage().openTab("shop.test").begin(OFFSCREEN, hang()));
    stage().awaitEvents(offscreen, HANGING, HANGING);
    offscreen.close();
    for (Begun<?> call : calls) {
      assertThat(stage().failureOf(call)).isInstanceOf(ConnectionLostException.class);
    }
  }

  @Test
  default void onlyAnIdempotentCallIsRepeatedAndOnlyFourTimes() {
    Context page = stage().openPage().countRuns();
    Begun<Integer> call = page.begin(WORKER, again(7, 50_000));
    for (int runs = 1; runs <= 5; runs++) {
      List<Integer> expected = Collections.nCopies(runs, 7);
      stage().eventually(() -> assertThat(page.journal().runs()).isEqualTo(expected));
      assertThat(call.outcome()).isEmpty();
      stage().worker().close();
    }
    assertThat(stage().failureOf(call)).isInstanceOf(ConnectionLostException.class);
  }

  @Test
  default void afterAReloadAContentScriptIsToldOnceAndItsCallsFail() {
    Context tab = stage().openTab("shop.test").subscribe(OPEN).serve();
    Begun<?> idempotent = tab.begin(WORKER, again(1, 50_000));
    Begun<?> ordinary = tab.begin(WORKER, hang());
    tab.assertReaches(WORKER);
    stage().reloadExtension();
    stage().awaitEvents(tab, RELOADED);
    assertThat(stage().failureOf(idempotent)).isInstanceOf(ExtensionReloadedException.class);
    assertThat(stage().failureOf(ordinary)).isInstanceOf(ExtensionReloadedException.class);
    assertThat(tab.failureOf(WORKER, who())).isInstanceOf(ExtensionReloadedException.class);
    tab.publish(OPEN, "anyone?").unsubscribeAll().subscribe(OPEN);
    stage().openTab("shop.test").assertReaches(WORKER);
    assertThat(tab.journal().events()).containsExactly(RELOADED);
    assertThat(tab.journal().heard()).isEmpty();
    assertThat(tab.held()).isZero();
  }
}
