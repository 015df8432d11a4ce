package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.TabStatus;
import java.util.List;
import java.util.Map;

/** Values that are odd, or newer than the bindings. */
final class ValueScenarios {
  private ValueScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "tabs: a newer browser's enum value and field survive",
        t -> {
          int id = t.openTab("/page");
          t.closing(
              Tampering.patchResult("tabs", "get", "{\"status\": \"steeping\", \"flavour\": 3}"));
          Tab tab = Chrome.tabs().get(id).await();
          t.equal(tab.status(), TabStatus.UNRECOGNIZED);
          t.equal(tab.asJsValue().get("status").asString(), "steeping");
          t.equal(tab.asJsValue().get("flavour").asInt(), 3);
          t.equal(
              t.fails(IllegalArgumentException.class, () -> QueryInfo.create().status(tab.status()))
                  .getMessage(),
              "TabStatus.UNRECOGNIZED stands for a newer Chrome's value and cannot be sent");
        });
    suite.add(
        "tabs: null unsets an optional field",
        t -> {
          t.openTab("/page");
          QueryInfo query = QueryInfo.create().title("no such title");
          t.equal(Chrome.tabs().query(query).await(), List.of());
          t.equal(Chrome.tabs().query(query.title(null)).await().isEmpty(), false);
        });
    suite.add(
        "storage: keys named like JavaScript's own are data",
        t -> {
          JsValue odd =
              JsValue.object().set("__proto__", JsValue.of(1)).set("constructor", JsValue.of(2));
          t.equal(odd.toJson(), "{\"__proto__\":1,\"constructor\":2}");
          Chrome.storage().local().set(Map.of("odd", odd, "toString", JsValue.ofNull())).await();
          Map<String, JsValue> items = Chrome.storage().local().get().await();
          t.equal(requireNonNull(items.get("odd")).get("constructor").asInt(), 2);
          t.equal(requireNonNull(items.get("odd")).get("valueOf").isNull(), true);
          t.equal(items.get("toString"), JsValue.ofNull());
        });
    suite.add(
        "storage: an untyped value never coerces",
        t -> {
          Chrome.storage().local().set(Map.of("big", JsValue.of(3e9))).await();
          JsValue big = requireNonNull(Chrome.storage().local().get("big").await().get("big"));
          t.equal(big.asDouble(), 3e9);
          t.equal(
              t.fails(IllegalStateException.class, big::asInt).getMessage(),
              "Expected an int but found 3000000000");
          t.equal(
              t.fails(IllegalStateException.class, JsValue.of("1")::asDouble).getMessage(),
              "Expected a number but found String");
          t.contains(
              t.fails(IllegalArgumentException.class, () -> JsValue.parse("{")).getMessage(),
              "JSON");
        });
  }
}
