package dev.samovar.tests.messaging;

import static dev.samovar.messaging.Caller.OTHER_EXTENSION;
import static dev.samovar.messaging.Caller.WEB_PAGE;
import static dev.samovar.tests.messaging.Calls.echo;
import static dev.samovar.tests.messaging.Calls.greet;
import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Calls.save;
import static dev.samovar.tests.messaging.Calls.text;
import static dev.samovar.tests.messaging.Calls.who;
import static dev.samovar.tests.messaging.Messages.errorReply;
import static dev.samovar.tests.messaging.Messages.json;
import static dev.samovar.tests.messaging.Messages.request;
import static dev.samovar.tests.messaging.Stage.OtherExtension.FRIEND;
import static dev.samovar.tests.messaging.Stage.OtherExtension.STRANGER;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.CallRefusedException;
import dev.samovar.messaging.LimitExceededException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who may call, and how much. */
interface AccessContract extends Contract {
  @Test
  default void aContentScriptIsRefusedOnAMethodThatIsNotOpenToIt() {
    Context tab = stage().openTab("shop.test");
    assertThat(tab.failureOf(WORKER, save("tea", 1)))
        .isInstanceOf(CallRefusedException.class)
        .hasMessage(
            "Probe.save in the worker: the method is not open to this caller. Open it with @From.");
    assertThat(tab.failureOf(WORKER, greet())).isInstanceOf(CallRefusedException.class);
    assertThat(stage().worker().journal()).isEqualTo(Journal.empty());
  }

  @Test
  default void whatAMessageSaysOfItsSenderCountsForNothing() {
    JsonValue forged =
        json(
            """
            {'samovar':1,'service':'Probe','method':'save','publisher':0,'caller':'EXTENSION',
             'sender':{'origin':'chrome-extension://x'},'args':{'note':{},'copies':1}}""");
    assertThat(stage().openTab("shop.test").send(forged)).isEqualTo(errorReply("refused"));
  }

  @Test
  default void onlyListedOriginsAndExtensionsMayCall() {
    JsonValue greet = request("greet", "{}");
    assertThat(stage().sendFromWebPage("localhost", greet)).isEqualTo(errorReply("refused"));
    assertThat(stage().sendFromExtension(STRANGER, greet)).isEqualTo(errorReply("refused"));
    assertThat(stage().worker().journal()).isEqualTo(Journal.empty());
    assertThat(greetingIn(stage().sendFromWebPage("127.0.0.1", greet)))
        .isEqualTo(new Greeting(WEB_PAGE, null));
    assertThat(greetingIn(stage().sendFromExtension(FRIEND, greet)))
        .isEqualTo(new Greeting(OTHER_EXTENSION, Probe.FRIEND));
  }

  @Test
  default void outsidersGetNothingElseAndLearnNoNames() {
    for (String method : List.of("who", "save", "nonesuch")) {
      JsonValue call = request(method, "{}");
      assertThat(stage().sendFromWebPage("127.0.0.1", call)).isEqualTo(errorReply("refused"));
      assertThat(stage().sendFromExtension(FRIEND, call)).isEqualTo(errorReply("refused"));
    }
  }

  @Test
  default void aMessageThatIsTooLongIsRefused() {
    Context page = stage().openPage();
    stage().worker().setMaxLength(200);
    assertThat(page.failureOf(WORKER, echo(JsonValue.of("x".repeat(200)))))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("more than 200 characters", "setMaxMessageLength");
    assertThat(page.failureOf(WORKER, echo(JsonValue.of("\n".repeat(80)))))
        .as("a text that doubles when it is escaped")
        .isInstanceOf(LimitExceededException.class);
    assertThat(page.call(WORKER, echo(JsonValue.of("x".repeat(80)))).asString()).hasSize(80);
    page.setMaxLength(200);
    assertThat(page.failureOf(WORKER, text(200)))
        .as("a result")
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("more than 200 characters");
  }

  @Test
  default void nestingIsCountedAlikeInArgumentsAndResults() {
    Context page = stage().openPage();
    assertThat(page.call(WORKER, echo(nested(64)))).isEqualTo(nested(64));
    assertThat(page.failureOf(WORKER, echo(nested(65))))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("more than 64 levels", "setMaxNesting");
    page.setMaxNesting(3);
    assertThat(page.call(WORKER, echo(nested(3)))).isEqualTo(nested(3));
    assertThat(page.failureOf(WORKER, echo(nested(4))))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("more than 3 levels");
  }

  @Test
  default void aCallerWithTooManyCallsIsRefusedWhileOthersAreServed() {
    stage().worker().setMaxCalls(2);
    Context greedy = stage().openTab("shop.test");
    greedy.begin(WORKER, hang());
    greedy.begin(WORKER, hang());
    assertThat(greedy.failureOf(WORKER, who()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("more than 2 calls in flight", "setMaxCallsInFlight");
    assertThat(greedy.send(request("who", "{}")).get("error"))
        .as("by sendMessage in place of its port")
        .isEqualTo(json("{'code':'too-many-calls','limit':2}"));
    stage().openTab("shop.test").assertReaches(WORKER);
    greedy.cancel();
    stage().awaitHeld(stage().worker(), 0);
    greedy.assertReaches(WORKER);
  }

  private static Greeting greetingIn(JsonValue reply) {
    return GreetingCodec.INSTANCE.decode(reply.get("result"));
  }

  private static JsonValue nested(int levels) {
    return JsonValue.parse("[".repeat(levels) + "]".repeat(levels));
  }
}
