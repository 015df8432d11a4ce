package dev.samovar.tests.messaging;

import static dev.samovar.messaging.Caller.CONTENT_SCRIPT;
import static dev.samovar.messaging.Caller.EXTENSION;
import static dev.samovar.messaging.Caller.OTHER_EXTENSION;
import static dev.samovar.messaging.Caller.WEB_PAGE;
import static dev.samovar.tests.messaging.Messages.publication;
import static dev.samovar.tests.messaging.Outcomes.invalidPaths;
import static dev.samovar.tests.messaging.Stage.OtherExtension.FRIEND;
import static dev.samovar.tests.messaging.Stage.OtherExtension.STRANGER;
import static dev.samovar.tests.messaging.TopicName.DOOR;
import static dev.samovar.tests.messaging.TopicName.OPEN;
import static dev.samovar.tests.messaging.TopicName.PRIVATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.CallRefusedException;
import dev.samovar.tests.messaging.Journal.Heard;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Publishing and subscribing. A test cannot wait for a value not to arrive, so it sends one that
 * must arrive after it, and asserts that only that one did.
 */
interface TopicContract extends Contract {
  @Test
  default void everySubscriberHearsEveryPublisherOnce() {
    Context page = stage().openPage();
    Context tab = stage().openTab("shop.test");
    List<Context> own = List.of(stage().worker(), page, stage().openOffscreen());
    List<Context> scripts =
        List.of(tab, tab.openFrame("advert.test"), stage().openTab("other.test"));
    List<Context> all = Stream.concat(own.stream(), scripts.stream()).toList();
    all.forEach(context -> context.subscribe(OPEN));
    List<Heard> heard = new ArrayList<>();
    for (Context publisher : all) {
      String title = "n" + heard.size();
      heard.add(new Heard(OPEN, title, own.contains(publisher) ? EXTENSION : CONTENT_SCRIPT));
      publisher.publish(OPEN, title);
      all.forEach(context -> stage().awaitHeard(context, heard.toArray(Heard[]::new)));
    }
  }

  @Test
  default void valuesKeepTheirOrder() {
    Context tab = stage().openTab("shop.test").subscribe(OPEN);
    Context page = stage().openPage();
    Heard[] values = new Heard[10];
    for (int i = 0; i < values.length; i++) {
      values[i] = new Heard(OPEN, "n" + i, EXTENSION);
      page.publish(OPEN, "n" + i);
    }
    stage().awaitHeard(tab, values);
  }

  @Test
  default void noSubscriberIsNoErrorAndNothingIsKept() {
    Context page = stage().openPage();
    stage().worker().publish(OPEN, "unheard");
    Context late = stage().openTab("shop.test").subscribe(OPEN);
    page.publish(OPEN, "heard");
    stage().awaitHeard(late, new Heard(OPEN, "heard", EXTENSION));
  }

  @Test
  default void subscriptionsOutliveTheWorker() {
    Context page = stage().openPage().subscribe(PRIVATE);
    Context tab = stage().openTab("shop.test").subscribe(OPEN);
    stage().worker().close();
    stage().openTab("other.test").publish(OPEN, "relayed");
    stage().awaitHeard(tab, new Heard(OPEN, "relayed", CONTENT_SCRIPT));
    stage().worker().close();
    page.publish(PRIVATE, "wake");
    Heard wake = new Heard(PRIVATE, "wake", EXTENSION);
    stage().awaitHeard(stage().worker(), wake);
    stage().worker().publish(PRIVATE, "awake");
    stage().awaitHeard(page, wake, new Heard(PRIVATE, "awake", EXTENSION));
  }

  @Test
  default void aClosedSubscriptionHearsNoMore() {
    Context page = stage().openPage().subscribe(PRIVATE).unsubscribeAll().subscribe(DOOR);
    stage().worker().publish(PRIVATE, "unheard").publish(DOOR, "heard");
    stage().awaitHeard(page, new Heard(DOOR, "heard", EXTENSION));
  }

  @Test
  default void contentScriptsAreKeptOffAPrivateTopic() {
    Context tab = stage().openTab("shop.test");
    assertThatThrownBy(() -> tab.publish(PRIVATE, "x"))
        .isInstanceOf(CallRefusedException.class)
        .hasMessageContaining("fromContentScripts()");
    assertThatThrownBy(() -> tab.subscribe(PRIVATE))
        .isInstanceOf(CallRefusedException.class)
        .hasMessageContaining("toContentScripts()");
    assertThat(tab.send(publication("private", "by hand"))).isEqualTo(JsonValue.NULL);
    stage().openPage().send(publication("private", "allowed"));
    stage().awaitHeard(stage().worker(), new Heard(PRIVATE, "allowed", EXTENSION));
  }

  @Test
  default void aContentScriptCannotPassForTheExtension() {
    Context page = stage().openPage().subscribe(OPEN);
    Context other = stage().openTab("other.test").subscribe(OPEN);
    JsonValue forged = publication("open", "x").toBuilder().put("publisher", 0).build();
    stage().openTab("shop.test").send(forged);
    stage().awaitHeard(page, new Heard(OPEN, "x", CONTENT_SCRIPT));
    stage().awaitHeard(other, new Heard(OPEN, "x", CONTENT_SCRIPT));
  }

  @Test
  default void onlyListedOutsidersPublish() {
    stage().sendFromWebPage("localhost", publication("door", "unlisted"));
    stage().sendFromExtension(STRANGER, publication("door", "unlisted"));
    stage().sendFromExtension(FRIEND, publication("private", "other topic"));
    stage().sendFromWebPage("127.0.0.1", publication("door", "a"));
    stage().sendFromExtension(FRIEND, publication("door", "b"));
    stage()
        .awaitHeard(
            stage().worker(),
            new Heard(DOOR, "a", WEB_PAGE),
            new Heard(DOOR, "b", OTHER_EXTENSION));
  }

  @Test
  default void anInvalidValueReachesNoSubscriber() {
    Context page = stage().openPage();
    assertThat(invalidPaths(catchThrowable(() -> page.publish(PRIVATE, " "))))
        .containsExactly("value.title");
    page.send(publication("private", " "));
    stage().expectError("Topic private: value.title");
    stage().openTab("shop.test").send(publication("open", " "));
    page.publish(PRIVATE, "valid");
    stage().awaitHeard(stage().worker(), new Heard(PRIVATE, "valid", EXTENSION));
  }
}
