package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.once;
import static dev.samovar.tests.messaging.Calls.save;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.ConnectionLostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Damaged messages, a worker that keeps stopping, and many calls. */
interface EnduranceContract extends Contract {
  @Test
  default void damagedMessagesReachNoHandlerAndStopNoServer() {
    Context page = stage().openPage();
    Schema replies = Damage.schemaOf("save");
    int valid = 0;
    for (int seed = 0; seed < 100; seed++) {
      JsonValue message = Damage.message(seed);
      JsonValue reply = page.send(message);
      boolean stillValid = Damage.isStillValid(message, false);
      assertThat(reply.has("result"))
          .as("seed %d: %s got %s", seed, message, reply)
          .isEqualTo(stillValid);
      if (!reply.isNull()) {
        assertThat(replies.validate(reply.toString(), InputFormat.JSON)).as("%s", reply).isEmpty();
      }
      valid += stillValid ? 1 : 0;
    }
    assertThat(valid).isBetween(2, 30);
    assertThat(stage().worker().journal().saved()).hasSize(valid);
    assertThat(page.call(WORKER, save("tea", 1))).isEqualTo(1);
  }

  @Test
  default void fiftyStopsUnderTrafficLoseNoCallAndRepeatNone() {
    Context page = stage().openPage().countRuns().startTraffic(0);
    Context tab = stage().openTab("shop.test").startTraffic(1_000_000);
    List.of(page, tab).forEach(caller -> caller.assertReaches(WORKER));
    Random random = new Random(4);
    for (int stop = 0; stop < 50; stop++) {
      if (stop == 25) {
        // From here on Chrome keeps the callers' ports open, since another page listens.
        stage().openOffscreen();
      }
      stage().pause(random.nextInt(150));
      stage().worker().close();
    }
    List<Traffic.Sent> calls = new ArrayList<>(page.stopTraffic());
    calls.addAll(tab.stopTraffic());
    // Runs are announced in order, so all are in once this last one is.
    assertThat(page.call(WORKER, once(-1, 0))).isEqualTo(-1);
    stage().eventually(() -> assertThat(page.journal().runs()).contains(-1));

    List<Integer> runs = page.journal().runs();
    int lost = 0;
    int repeated = 0;
    for (Traffic.Sent call : calls) {
      int ran = Collections.frequency(runs, call.number());
      boolean succeeded = call.outcome().failure() == null;
      if (succeeded) {
        assertThat(call.outcome().result().asInt()).isEqualTo(call.number());
        repeated += ran > 1 ? 1 : 0;
      } else {
        assertThat(Outcomes.failure(call.outcome())).isInstanceOf(ConnectionLostException.class);
        lost++;
      }
      assertThat(ran)
          .as("runs of %s", call)
          .isBetween(succeeded ? 1 : 0, call.idempotent() ? 5 : 1);
    }
    assertThat(lost).as("calls cut off").isPositive();
    assertThat(repeated).as("idempotent calls that a retry saved").isPositive();
  }

  @Test
  default void tenThousandCallsLeaveNothingBehind() {
    Context page = stage().openPage();
    assertThat(page.flood(10_000)).as("calls that ended as they should").isEqualTo(10_000);
    assertThat(page.held()).as("the one connection").isEqualTo(1);
    stage().awaitHeld(stage().worker(), 0);
  }
}
