package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who may call, and how much. */
interface AccessContract extends Contract {
  @Test
  default void aContentScriptIsRefusedOnAMethodThatIsNotOpenToIt() {
    Context tab = stage().openTab("shop.test");
    assertThat(tab.call("worker", "save", "tea", 1))
        .isEqualTo(
            "CallRefusedException Probe.save in the worker: the method is not open to this caller."
                + " Open it with @From.");
    assertThat(tab.call("worker", "greet")).startsWith("CallRefusedException");
    assertThat(stage().worker().journal()).isEmpty();
  }

  @Test
  default void whatAMessageSaysOfItsSenderCountsForNothing() {
    JsonValue boast =
        Contract.json(
            """
            {'samovar':1,'service':'Probe','method':'save','publisher':0,'caller':'EXTENSION',
             'sender':{'origin':'chrome-extension://x'},'args':{'note':{},'copies':1}}""");
    assertThat(stage().openTab("shop.test").send(boast)).isEqualTo(Contract.refusal("refused"));
  }

  @Test
  default void onlyListedOriginsAndExtensionsMayCall() {
    JsonValue greet = Contract.request("greet", "{}");
    assertThat(stage().sendFromWebPage("localhost", greet)).isEqualTo(Contract.refusal("refused"));
    assertThat(stage().sendFromExtension(false, greet)).isEqualTo(Contract.refusal("refused"));
    assertThat(stage().worker().journal()).isEmpty();
    assertThat(stage().sendFromWebPage("127.0.0.1", greet).get("result").asString())
        .isEqualTo("WEB_PAGE null");
    assertThat(stage().sendFromExtension(true, greet).get("result").asString())
        .isEqualTo("OTHER_EXTENSION " + Probe.FRIEND);
  }

  @Test
  default void outsidersGetNothingElseAndLearnNoNames() {
    for (String method : List.of("who", "save", "nonesuch")) {
      JsonValue call = Contract.request(method, "{}");
      assertThat(stage().sendFromWebPage("127.0.0.1", call)).isEqualTo(Contract.refusal("refused"));
      assertThat(stage().sendFromExtension(true, call)).isEqualTo(Contract.refusal("refused"));
    }
  }

  @Test
  default void aMessageThatIsTooLongIsRefused() {
    Context page = stage().openPage();
    stage().worker().tell("max length", 200);
    assertThat(page.call("worker", "echo", "x".repeat(200)))
        .startsWith("LimitExceededException")
        .contains("more than 200 characters", "setMaxMessageLength");
    assertThat(page.call("worker", "echo", "\n".repeat(80))).startsWith("LimitExceededException");
    assertThat(page.call("worker", "echo", "x".repeat(80))).startsWith("ok");
    page.tell("max length", 200);
    assertThat(page.call("worker", "text", 200))
        .as("a result")
        .contains("more than 200 characters");
  }

  @Test
  default void nestingIsCountedAlikeInArgumentsAndResults() {
    Context page = stage().openPage();
    assertThat(page.call("worker", "echo", nested(64))).startsWith("ok");
    assertThat(page.call("worker", "echo", nested(65)))
        .startsWith("LimitExceededException")
        .contains("more than 64 levels", "setMaxNesting");
    page.tell("max nesting", 3);
    assertThat(page.call("worker", "echo", nested(3))).startsWith("ok");
    assertThat(page.call("worker", "echo", nested(4))).contains("more than 3 levels");
  }

  @Test
  default void aCallerWithTooManyCallsIsRefusedWhileOthersAreServed() {
    stage().worker().tell("max calls", 2);
    Context greedy = stage().openTab("shop.test");
    greedy.tell("begin", "worker", "hang").tell("begin", "worker", "hang");
    assertThat(greedy.call("worker", "who"))
        .startsWith("LimitExceededException")
        .contains("more than 2 calls in flight", "setMaxCallsInFlight");
    assertThat(greedy.send(Contract.request("who", "{}")).get("error"))
        .as("by another way in")
        .isEqualTo(Contract.json("{'code':'too-many-calls','limit':2}"));
    assertThat(stage().openTab("shop.test").call("worker", "who")).startsWith("ok");
    greedy.tell("cancel");
    stage().eventually(() -> assertThat(greedy.call("worker", "who")).startsWith("ok"));
  }

  private static JsonValue nested(int levels) {
    return JsonValue.parse("[".repeat(levels) + "]".repeat(levels));
  }
}
