package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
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
    assertThat(stage().worker().journal()).hasSize(valid);
    assertThat(page.call("worker", "save", "tea", 1)).isEqualTo("ok 1");
  }

  @Test
  default void fiftyStopsUnderTrafficLoseNoCallAndRepeatNone() {
    Context page = stage().openPage().tell("count runs").tell("start traffic", 0);
    Context tab = stage().openTab("shop.test").tell("start traffic", 1_000_000);
    List.of(page, tab).forEach(c -> assertThat(c.call("worker", "text", 1)).isEqualTo("ok 1"));
    Random random = new Random(4);
    for (int stop = 0; stop < 50; stop++) {
      if (stop == 25) {
        // From here on Chrome keeps the callers' ports open, since another page listens.
        stage().openOffscreen();
      }
      stage().pause(random.nextInt(150));
      stage().worker().close();
    }
    List<String> outcomes = new ArrayList<>(page.lines("stop traffic"));
    outcomes.addAll(tab.lines("stop traffic"));
    assertThat(page.call("worker", "once", -1, 0)).isEqualTo("ok -1");
    stage().eventually(() -> assertThat(page.lines("runs")).contains("-1"));

    Map<String, Long> runs =
        page.lines("runs").stream().collect(Collectors.groupingBy(n -> n, Collectors.counting()));
    int lost = 0;
    int repeated = 0;
    for (String outcome : outcomes) {
      String number = outcome.substring(0, outcome.indexOf(' '));
      long ran = runs.getOrDefault(number, 0L);
      boolean ok = outcome.equals(number + " ok " + number);
      boolean idempotent = Integer.parseInt(number) % 2 == 0;
      if (!ok) {
        assertThat(outcome).startsWith(number + " ConnectionLostException");
        lost++;
      }
      assertThat(ran).as("runs of %s", outcome).isBetween(ok ? 1L : 0L, idempotent ? 5L : 1L);
      repeated += ok && ran > 1 ? 1 : 0;
    }
    assertThat(lost).as("calls cut off").isPositive();
    assertThat(repeated).as("idempotent calls that a retry saved").isPositive();
  }

  @Test
  default void tenThousandCallsLeaveNothingBehind() {
    Context page = stage().openPage();
    assertThat(page.ask("flood", 10_000)).isEqualTo("10000");
    assertThat(page.ask("held")).as("the one connection").isEqualTo("1");
    stage().awaitLines(stage().worker(), "held", "0");
  }
}
