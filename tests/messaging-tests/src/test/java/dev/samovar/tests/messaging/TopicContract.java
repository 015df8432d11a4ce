package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Publishing and subscribing. What must not arrive is followed by something that must. */
interface TopicContract extends Contract {
  @Test
  default void everySubscriberHearsEveryPublisherOnce() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    List<Context> own = List.of(stage().worker(), page, stage().openOffscreen());
    List<Context> scripts =
        List.of(tab, tab.openFrame("advert.test"), stage().openTab("other.test"));
    List<Context> all = Stream.concat(own.stream(), scripts.stream()).toList();
    all.forEach(context -> context.tell("subscribe", "open"));
    List<String> heard = new ArrayList<>();
    for (Context publisher : all) {
      String title = "n" + heard.size();
      heard.add("open " + title + (own.contains(publisher) ? " EXTENSION" : " CONTENT_SCRIPT"));
      publisher.tell("publish", "open", title);
      all.forEach(context -> stage().awaitJournal(context, heard.toArray(String[]::new)));
    }
  }

  @Test
  default void valuesKeepTheirOrder() {
    Context tab = stage().openTab("shop.test").tell("subscribe", "open");
    Context page = stage().openPage();
    IntStream.range(0, 10).forEach(i -> page.tell("publish", "open", "n" + i));
    stage()
        .awaitJournal(
            tab,
            IntStream.range(0, 10)
                .mapToObj(i -> "open n" + i + " EXTENSION")
                .toArray(String[]::new));
  }

  @Test
  default void noSubscriberIsNoErrorAndNothingIsKept() {
    Context page = stage().openPage();
    stage().worker().tell("publish", "open", "unheard");
    Context late = stage().openTab("shop.test").tell("subscribe", "open");
    page.tell("publish", "open", "heard");
    stage().awaitJournal(late, "open heard EXTENSION");
  }

  @Test
  default void subscriptionsOutliveTheWorker() {
    Context page = stage().openPage().tell("subscribe", "private");
    Context tab = stage().openTab("shop.test").tell("subscribe", "open");
    stage().worker().close();
    stage().openTab("other.test").tell("publish", "open", "relayed");
    stage().awaitJournal(tab, "open relayed CONTENT_SCRIPT");
    stage().worker().close();
    page.tell("publish", "private", "wake");
    stage().awaitJournal(stage().worker(), "private wake EXTENSION");
    stage().worker().tell("publish", "private", "awake");
    stage().awaitJournal(page, "private wake EXTENSION", "private awake EXTENSION");
  }

  @Test
  default void aClosedSubscriptionHearsNoMore() {
    Context page = stage().openPage().tell("subscribe", "private").tell("unsubscribe");
    page.tell("subscribe", "door");
    stage().worker().tell("publish", "private", "unheard").tell("publish", "door", "heard");
    stage().awaitJournal(page, "door heard EXTENSION");
  }

  @Test
  default void contentScriptsAreKeptOffAPrivateTopic() {
    Context tab = stage().openTab("shop.test");
    assertThat(tab.ask("publish", "private", "x"))
        .startsWith("CallRefusedException")
        .contains("fromContentScripts()");
    assertThat(tab.ask("subscribe", "private"))
        .startsWith("CallRefusedException")
        .contains("toContentScripts()");
    assertThat(tab.send(Contract.publication("private", "by hand"))).isEqualTo(JsonValue.NULL);
    stage().openPage().send(Contract.publication("private", "allowed"));
    stage().awaitJournal(stage().worker(), "private allowed EXTENSION");
  }

  @Test
  default void aContentScriptCannotPassForTheExtension() {
    Context page = stage().openPage().tell("subscribe", "open");
    Context other = stage().openTab("other.test").tell("subscribe", "open");
    JsonValue boast = Contract.publication("open", "x").toBuilder().put("publisher", 0).build();
    stage().openTab("shop.test").send(boast);
    stage().awaitJournal(page, "open x CONTENT_SCRIPT");
    stage().awaitJournal(other, "open x CONTENT_SCRIPT");
  }

  @Test
  default void onlyListedOutsidersPublish() {
    stage().sendFromWebPage("localhost", Contract.publication("door", "unlisted"));
    stage().sendFromExtension(false, Contract.publication("door", "unlisted"));
    stage().sendFromExtension(true, Contract.publication("private", "other topic"));
    stage().sendFromWebPage("127.0.0.1", Contract.publication("door", "a"));
    stage().sendFromExtension(true, Contract.publication("door", "b"));
    stage().awaitJournal(stage().worker(), "door a WEB_PAGE", "door b OTHER_EXTENSION");
  }

  @Test
  default void anInvalidValueReachesNoSubscriber() {
    Context page = stage().openPage();
    assertThat(page.ask("publish", "private", " "))
        .startsWith("InvalidMessageException [value.title: ");
    page.send(Contract.publication("private", " "));
    stage().expectError("Topic private: value.title");
    stage().openTab("shop.test").send(Contract.publication("open", " "));
    page.tell("publish", "private", "valid");
    stage().awaitJournal(stage().worker(), "private valid EXTENSION");
  }
}
