package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Calls get where they are sent, and handlers see who sent them. */
interface RouteContract extends Contract {
  @Test
  default void everyContextCallsTheWorker() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    Context frame = tab.openFrame("advert.test");
    assertThat(page.call("worker", "who"))
        .startsWith("ok worker <- EXTENSION " + page.tabId() + "/0 chrome-extension://");
    assertThat(stage().openOffscreen().call("worker", "who"))
        .startsWith("ok worker <- EXTENSION null/null chrome-extension://");
    assertThat(tab.call("worker", "who"))
        .startsWith("ok worker <- CONTENT_SCRIPT " + tab.tabId() + "/0 http://shop.test");
    assertThat(frame.call("worker", "who"))
        .startsWith("ok worker <- CONTENT_SCRIPT " + frame.route() + " http://advert.test");
  }

  @Test
  default void theWorkerCallsItself() {
    Context worker = stage().worker();
    assertThat(worker.call("worker", "who"))
        .startsWith("ok worker <- EXTENSION null/null chrome-extension://");
    assertThat(worker.call("worker", "count", 3)).isEqualTo("ok [1, 2, 3, =3]");
    assertThat(worker.call("worker", "save", "twin", 1)).startsWith("AlreadySaved [older]");
  }

  @Test
  default void theWorkerAndPagesCallOneTabOrOneFrame() {
    Context tab = stage().openTab("shop.test").tell("serve");
    Context frame = tab.openFrame("advert.test").tell("serve");
    Context other = stage().openPage().tell("serve");
    for (Context caller : List.of(stage().worker(), stage().openPage())) {
      assertThat(caller.call(tab.route(), "save", "top", 1)).isEqualTo("ok 1");
      assertThat(caller.call(frame.route(), "save", "inner", 2)).isEqualTo("ok 2");
      assertThat(caller.call(tab.route(), "who")).startsWith("ok content <- EXTENSION");
      assertThat(caller.call(other.route(), "who")).startsWith("ok page <- EXTENSION");
    }
    assertThat(tab.journal()).containsExactly("save top", "save top");
    assertThat(frame.journal()).containsExactly("save inner", "save inner");
  }

  @Test
  default void everyContextCallsTheOffscreenDocument() {
    Context offscreen = stage().openOffscreen();
    for (Context caller : List.of(stage().worker(), stage().openPage(), offscreen)) {
      assertThat(caller.call("offscreen", "who")).startsWith("ok offscreen <- EXTENSION");
    }
    assertThat(stage().openTab("shop.test").call("offscreen", "who"))
        .startsWith("ok offscreen <- CONTENT_SCRIPT");
  }

  @Test
  default void aNewOffscreenDocumentIsFound() {
    Context page = stage().openPage().tell("serve");
    List<Context> callers = List.of(stage().worker(), page, stage().openTab("shop.test"));
    for (int round = 0; round < 2; round++) {
      Context offscreen = stage().openOffscreen();
      callers.forEach(caller -> assertThat(caller.call("offscreen", "text", 2)).isEqualTo("ok 2"));
      offscreen.close();
      callers.forEach(caller -> stage().awaitLines(caller, "held", "0"));
    }
  }

  @Test
  default void aCallWakesTheWorkerAndReconnects() {
    List<Context> callers = List.of(stage().openPage(), stage().openTab("shop.test"));
    for (int round = 0; round < 3; round++) {
      for (Context caller : callers) {
        stage().worker().close();
        stage().awaitLines(caller, "held", "0");
        assertThat(caller.call("worker", "once", round, 0)).isEqualTo("ok " + round);
      }
    }
  }

  @Test
  default void valuesArriveUnchanged() {
    JsonValue value =
        Contract.json(
            "{'__proto__':{'a':[1.5,null,true]},'samovar':2,'error':'чай 🫖 </script>\\u2028\\n'}");
    Context page = stage().openPage();
    assertThat(JsonValue.parse(page.call("worker", "echo", value).substring(3))).isEqualTo(value);
    assertThat(page.call("worker", "echo", JsonValue.NULL)).isEqualTo("ok null");
  }

  @Test
  default void progressArrivesInOrderBeforeTheResult() {
    assertThat(stage().openTab("shop.test").call("worker", "count", 5))
        .isEqualTo("ok [1, 2, 3, 4, 5, =5]");
  }

  @Test
  default void aSlowCallHoldsUpNoOther() {
    Context page = stage().openPage().tell("begin", "worker", "hang");
    assertThat(page.call("worker", "text", 3)).isEqualTo("ok 3");
    assertThat(page.lines("finished")).isEmpty();
  }

  @Test
  default void oneHandWrittenMessageCallsAService() {
    Context page = stage().openPage();
    stage().openOffscreen();
    stage().worker().close();
    assertThat(page.send(Contract.request("save", "{'note':{'title':'a','tags':[]},'copies':2}")))
        .isEqualTo(Contract.json("{'samovar':1,'result':2}"));
    assertThat(
            page.send(Contract.request("save", "{'note':{'title':'twin','tags':[]},'copies':2}")))
        .isEqualTo(
            Contract.json(
                """
                {'samovar':1,'error':{'code':'declared','type':'AlreadySaved','data':{
                  'existing':{'title':'twin','tags':['older'],'body':null},
                  'message':'It is there already.'}}}"""));
    JsonValue who = Contract.request("who", "{}");
    assertThat(page.send(who).get("result").asString()).startsWith("worker <-");
    assertThat(page.send(who.toBuilder().put("to", "offscreen").build()).get("result").asString())
        .startsWith("offscreen <-");
  }

  @Test
  default void messagesOfOtherLibrariesAreNotAnswered() {
    Context page = stage().openPage();
    for (String foreign :
        List.of("'hello'", "7", "[1]", "{}", "{'id':1,'service':'Probe','method':'who'}")) {
      assertThat(page.send(Contract.json(foreign))).as(foreign).isEqualTo(JsonValue.NULL);
    }
  }
}
