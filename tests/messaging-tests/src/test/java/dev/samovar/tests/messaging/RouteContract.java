package dev.samovar.tests.messaging;

import static dev.samovar.messaging.Caller.CONTENT_SCRIPT;
import static dev.samovar.messaging.Caller.EXTENSION;
import static dev.samovar.tests.messaging.Calls.count;
import static dev.samovar.tests.messaging.Calls.echo;
import static dev.samovar.tests.messaging.Calls.hang;
import static dev.samovar.tests.messaging.Calls.once;
import static dev.samovar.tests.messaging.Calls.save;
import static dev.samovar.tests.messaging.Calls.who;
import static dev.samovar.tests.messaging.Messages.json;
import static dev.samovar.tests.messaging.Messages.request;
import static dev.samovar.tests.messaging.Target.OFFSCREEN;
import static dev.samovar.tests.messaging.Target.WORKER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.tests.messaging.Context.Begun;
import dev.samovar.tests.messaging.Invocation.Counted;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls get where they are sent, and handlers see who sent them. */
interface RouteContract extends Contract {
  @Test
  default void everyContextCallsTheWorker() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    Context frame = tab.openFrame("advert.test");
    String own = stage().extensionOrigin();
    assertThat(page.call(WORKER, who()))
        .isEqualTo(new Who("worker", EXTENSION, page.tabId(), 0, own));
    assertThat(stage().openOffscreen().call(WORKER, who()))
        .isEqualTo(new Who("worker", EXTENSION, null, null, own));
    assertThat(tab.call(WORKER, who()))
        .isEqualTo(
            new Who("worker", CONTENT_SCRIPT, tab.tabId(), 0, stage().originOf("shop.test")));
    assertThat(frame.call(WORKER, who()))
        .isEqualTo(
            new Who(
                "worker",
                CONTENT_SCRIPT,
                tab.tabId(),
                frame.frameId(),
                stage().originOf("advert.test")));
  }

  @Test
  default void theWorkerCallsItself() {
    Context worker = stage().worker();
    assertThat(worker.call(WORKER, who()))
        .isEqualTo(new Who("worker", EXTENSION, null, null, stage().extensionOrigin()));
    assertThat(worker.call(WORKER, count(3))).isEqualTo(new Counted(List.of(1, 2, 3), 3));
    assertThat(worker.failureOf(WORKER, save("twin", 1))).isInstanceOf(AlreadySaved.class);
  }

  @Test
  default void theWorkerAndPagesCallOneTabOrOneFrame() {
    Context tab = stage().openTab("shop.test").serve();
    Context frame = tab.openFrame("advert.test").serve();
    Context other = stage().openPage().serve();
    for (Context caller : List.of(stage().worker(), stage().openPage())) {
      assertThat(caller.call(tab.target(), save("top", 1))).isEqualTo(1);
      assertThat(caller.call(frame.target(), save("inner", 2))).isEqualTo(2);
      assertThat(caller.call(tab.target(), who()))
          .returns("content", Who::responder)
          .returns(EXTENSION, Who::caller);
      assertThat(caller.call(other.target(), who()))
          .returns("page", Who::responder)
          .returns(EXTENSION, Who::caller);
    }
    assertThat(tab.journal().saved()).containsExactly("top", "top");
    assertThat(frame.journal().saved()).containsExactly("inner", "inner");
  }

  @Test
  default void everyContextCallsTheOffscreenDocument() {
    Context offscreen = stage().openOffscreen();
    for (Context caller : List.of(stage().worker(), stage().openPage(), offscreen)) {
      assertThat(caller.call(OFFSCREEN, who()))
          .returns("offscreen", Who::responder)
          .returns(EXTENSION, Who::caller);
    }
    assertThat(stage().openTab("shop.test").call(OFFSCREEN, who()))
        .returns("offscreen", Who::responder)
        .returns(CONTENT_SCRIPT, Who::caller);
  }

  @Test
  default void aNewOffscreenDocumentIsFound() {
    Context page = stage().openPage().serve();
    List<Context> callers = List.of(stage().worker(), page, stage().openTab("shop.test"));
    for (int round = 0; round < 2; round++) {
      Context offscreen = stage().openOffscreen();
      callers.forEach(caller -> caller.assertReaches(OFFSCREEN));
      offscreen.close();
      callers.forEach(caller -> stage().awaitHeld(caller, 0));
    }
  }

  @Test
  default void aCallWakesTheWorkerAndReconnects() {
    List<Context> callers = List.of(stage().openPage(), stage().openTab("shop.test"));
    for (int round = 0; round < 3; round++) {
      for (Context caller : callers) {
        stage().worker().close();
        stage().awaitHeld(caller, 0);
        assertThat(caller.call(WORKER, once(round, 0))).isEqualTo(round);
      }
    }
  }

  @Test
  default void valuesArriveUnchanged() {
    JsonValue value =
        json(
            "{'__proto__':{'a':[1.5,null,true]},'samovar':2,'error':'чай 🫖 </script>\\u2028\\n'}");
    Context page = stage().openPage();
    assertThat(page.call(WORKER, echo(value))).isEqualTo(value);
    assertThat(page.call(WORKER, echo(JsonValue.NULL))).isEqualTo(JsonValue.NULL);
  }

  @Test
  default void progressArrivesInOrderBeforeTheResult() {
    assertThat(stage().openTab("shop.test").call(WORKER, count(5)))
        .isEqualTo(new Counted(List.of(1, 2, 3, 4, 5), 5));
  }

  @Test
  default void aSlowCallHoldsUpNoOther() {
    Context page = stage().openPage();
    Begun<?> slow = page.begin(WORKER, hang());
    page.assertReaches(WORKER);
    assertThat(slow.outcome()).isEmpty();
  }

  @Test
  default void oneHandWrittenMessageCallsAService() {
    Context page = stage().openPage();
    stage().openOffscreen();
    stage().worker().close();
    assertThat(page.send(request("save", "{'note':{'title':'a','tags':[]},'copies':2}")))
        .isEqualTo(json("{'samovar':1,'result':2}"));
    assertThat(page.send(request("save", "{'note':{'title':'twin','tags':[]},'copies':2}")))
        .isEqualTo(
            json(
                """
                {'samovar':1,'error':{'code':'declared','type':'AlreadySaved','data':{
                  'existing':{'title':'twin','tags':['older'],'body':null},
                  'message':'It is there already.'}}}"""));
    JsonValue who = request("who", "{}");
    assertThat(responderOf(page.send(who))).isEqualTo("worker");
    assertThat(responderOf(page.send(who.toBuilder().put("to", "offscreen").build())))
        .isEqualTo("offscreen");
  }

  @Test
  default void messagesOfOtherLibrariesAreNotAnswered() {
    Context page = stage().openPage();
    for (String foreign :
        List.of("'hello'", "7", "[1]", "{}", "{'id':1,'service':'Probe','method':'who'}")) {
      assertThat(page.send(json(foreign))).as(foreign).isEqualTo(JsonValue.NULL);
    }
  }

  private static String responderOf(JsonValue reply) {
    return WhoCodec.INSTANCE.decode(reply.get("result")).responder();
  }
}
