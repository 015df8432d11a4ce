package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.StorageException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import org.junit.jupiter.api.Test;

/** What a content script sends to the worker is a new write, for which nothing is waived. */
@InMemoryExtension
class RelayedWaiverTest {
  private static final StoredValue<Span> SPAN =
      Store.local().value("span", SpanCodec.INSTANCE, new Span(0, 0));

  @Test
  void theWorkerChecksGettersButLetsAnOldValueBeMended(
      InMemoryStorage storage, InMemoryMessaging contexts) throws Exception {
    storage.local().set("span", json("{'from':5,'to':4}"));
    contexts.startWorker(SPAN::openToContentScripts);
    InMemoryContext tab = contexts.openTab("https://site.test/");
    StoredValue<JsonValue> unchecked = Store.local().value("span", Codecs.JSON, JsonValue.NULL);

    assertThatThrownBy(() -> tab.run(() -> unchecked.set(json("{'from':2,'to':1}"))))
        .isInstanceOf(StorageException.class)
        .hasMessageContaining("ordered: must be true");
    tab.run(() -> SPAN.update(old -> new Span(old.to(), old.from())));

    assertThat(SPAN.get()).isEqualTo(new Span(4, 5));
  }
}
