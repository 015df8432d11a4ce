package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.stick;
import static dev.samovar.tests.messaging.Journal.Event.STUCK;
import static dev.samovar.tests.messaging.Messages.errorReply;
import static dev.samovar.tests.messaging.Messages.request;
import static dev.samovar.tests.messaging.Target.OFFSCREEN;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.tests.messaging.Context.Begun;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A handler that never ends holds nothing past its deadline, however its call ended. */
interface StuckHandlerContract extends Contract {
  @Test
  default void aStuckHandlerGivesUpItsSlotAtTheDeadline() {
    Context worker = stage().worker();
    worker.setMaxCalls(1);
    for (Context caller : List.of(stage().openPage(), stage().openTab("shop.test"), worker)) {
      assertThat(caller.failureOf(WORKER, stick())).isInstanceOf(CallTimeoutException.class);
      stage().awaitHeld(worker, 0);
      caller.assertReaches(WORKER);
    }
  }

  @Test
  default void aStuckHandlerInATabOrTheOffscreenDocumentIsLetGo() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test").serve();
    Context offscreen = stage().openOffscreen();
    Begun<?> toTab = page.begin(tab.target(), stick());
    Begun<?> toOffscreen = page.begin(OFFSCREEN, stick());
    assertThat(stage().failureOf(toTab)).isInstanceOf(CallTimeoutException.class);
    assertThat(stage().failureOf(toOffscreen)).isInstanceOf(CallTimeoutException.class);
    for (Context receiver : List.of(tab, offscreen)) {
      stage().awaitEvents(receiver, STUCK);
      stage().awaitHeld(receiver, 0);
    }
  }

  @Test
  default void aStuckHandlerWhoseCallerCancelledOrWentAwayIsLetGo() {
    Context cancelling = stage().openPage();
    Context leaving = stage().openTab("shop.test");
    // With their ports open, the calls get out before the callers give up.
    List.of(cancelling, leaving).forEach(caller -> caller.assertReaches(WORKER));
    cancelling.begin(WORKER, stick());
    cancelling.cancel();
    leaving.begin(WORKER, stick());
    leaving.close();
    stage().awaitEvents(stage().worker(), STUCK, STUCK);
    stage().awaitHeld(stage().worker(), 0);
  }

  @Test
  default void aStuckHandlerThatWasCalledBySendMessageIsLetGo() {
    assertThat(stage().openPage().send(request("stick", "{}"))).isEqualTo(errorReply("timeout"));
    assertThat(stage().worker().held()).isZero();
  }
}
