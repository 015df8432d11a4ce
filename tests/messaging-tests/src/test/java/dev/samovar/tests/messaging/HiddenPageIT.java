package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Calls.stick;
import static dev.samovar.tests.messaging.Journal.Event.CANCELLED;
import static dev.samovar.tests.messaging.Journal.Event.HANGING;
import static dev.samovar.tests.messaging.Journal.Event.STUCK;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.samovar.messaging.CallTimeoutException;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.tests.messaging.BrowserStage.RealContext;
import dev.samovar.tests.messaging.Context.Begun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Chrome delays the timers of a hidden page, and stops those of a frozen one. */
@BrowserTest(sharedBrowser = true)
class HiddenPageIT {
  /**
   * Keeps long timers from firing until {@code skip} moves the clock. That then fires each overdue
   * one once, as Chrome does when it wakes a page, and saves the test minutes of waiting.
   */
  private static final String HOLD_LONG_TIMERS =
      """
      () => {
        const {setTimeout: set, clearTimeout: clear} = self, now = Date.now, held = new Map();
        let skipped = 0, lastId = 0;
        Date.now = () => now() + skipped;
        self.setTimeout = (run, millis) => millis > 10_000
            ? (held.set(--lastId, {run, due: Date.now() + millis}), lastId) : set(run, millis);
        self.clearTimeout = id => held.delete(id) || clear(id);
        self.skip = async millis => {
          await new Promise(done => set(done, 100)); // By then a call has set its own timer.
          skipped += millis;
          for (const [id, {run, due}] of [...held]) if (due <= Date.now() && held.delete(id)) run();
        };
      }""";

  private BrowserStage stage;

  @BeforeEach
  void reset(LoadedExtension extension) {
    stage = new BrowserStage(extension);
    stage.reset();
  }

  @Test
  void aCallersDeadlineGoesByTimeAndNotByHowOftenTimersFired() {
    RealContext page = stage.openPage();
    page.evaluate(HOLD_LONG_TIMERS, null);
    Begun<?> call = page.begin(WORKER, hang());
    stage.awaitEvents(stage.worker(), HANGING);

    page.evaluate("millis => skip(millis)", 61_000);

    assertThat(call.outcome().map(Outcomes::failure))
        .containsInstanceOf(CallTimeoutException.class);
  }

  @Test
  void aHandlersDeadlineGoesByTimeToo() {
    RealContext page = stage.openPage();
    page.serve();
    page.evaluate(HOLD_LONG_TIMERS, null);
    stage.worker().begin(page.target(), hang());
    stage.awaitEvents(page, HANGING);

    page.evaluate("millis => skip(millis)", 61_000);

    assertThat(page.journal().events()).containsExactly(HANGING, CANCELLED);
  }

  @Test
  void aPortThatNoCallUsesIsClosed() {
    Context tab = stage.openTab("shop.test").serve();
    RealContext page = stage.openPage();
    page.evaluate(HOLD_LONG_TIMERS, null);
    page.assertReaches(tab.target());
    assertThat(page.held()).as("its connection").isEqualTo(1);

    page.evaluate("millis => skip(millis)", 61_000);

    assertThat(page.held()).isZero();
    page.assertReaches(tab.target());
  }

  @Test
  void aFrozenCallerHoldsNothingInTheWorkerAndGetsItsTimeoutWhenItThaws() {
    RealContext tab = stage.openTab("shop.test");
    CDPSession session = tab.page().context().newCDPSession(tab.page());
    tab.assertReaches(WORKER);
    Begun<?> call = tab.begin(WORKER, stick());
    setLifecycle(session, "frozen");

    stage.awaitEvents(stage.worker(), STUCK);
    stage.awaitHeld(stage.worker(), 0);

    setLifecycle(session, "active");
    assertThat(stage.failureOf(call)).isInstanceOf(CallTimeoutException.class);
    tab.assertReaches(WORKER);
  }

  private static void setLifecycle(CDPSession session, String state) {
    JsonObject arguments = new JsonObject();
    arguments.addProperty("state", state);
    session.send("Page.setWebLifecycleState", arguments);
  }
}
