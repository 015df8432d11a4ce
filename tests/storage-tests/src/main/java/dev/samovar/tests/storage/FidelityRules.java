package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What goes in comes out, or is refused, whatever Chrome would make of it. */
final class FidelityRules {
  private FidelityRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "odd text survives as a key and as a value",
        raw -> {
          String[] texts = {
            "",
            " ",
            "a.b",
            "a/b",
            "__proto__",
            "constructor",
            "toString",
            "0",
            "10",
            "\1",
            "\"\\\n",
            "<\u2028>",
            "\ufeff",
            "\ufffd",
            "\ufffe",
            "\uffff",
            "\ufdd0",
            "\udbff\udfff",
            "чай 🍵"
          };
          for (Store store : List.of(Store.local(), Store.session())) {
            StoredMap<String> map = store.map("odd", Codecs.STRING);
            Map<String, String> expected = new HashMap<>();
            for (String text : texts) {
              StoredValue<Optional<String>> value = store.optional(text, Codecs.STRING);
              equal(Optional.empty(), value.get());
              value.set(Optional.of(text));
              equal(Optional.of(text), value.get());
              value.remove();
              equal(Optional.empty(), value.get());
              map.put(text, text);
              expected.put(text, text);
            }
            equal(expected, map.entries());
            StoredValue<Map<String, String>> whole =
                store.value("whole", Codecs.map(Codecs.STRING), Map.of());
            expected.put("a\0b", "\0");
            whole.set(expected);
            equal(expected, whole.get());
          }
        });
    contract.rule(
        "numbers survive exactly",
        raw -> {
          roundTrip(
              Codecs.list(Codecs.DOUBLE),
              List.of(0.1, 1 / 3.0, 1e21, 1e-7, Double.MIN_VALUE, -Double.MAX_VALUE, 2147483648.0));
          roundTrip(
              Codecs.list(Codecs.LONG), List.of(9007199254740991L, -9007199254740991L, 1L << 31));
          roundTrip(Codecs.list(Codecs.INT), List.of(Integer.MIN_VALUE, Integer.MAX_VALUE));
        });
    contract.rule(
        "what Chrome would change is refused",
        raw -> {
          fails(ValidationException.class, () -> roundTrip(Codecs.DOUBLE, Double.NaN));
          fails(ValidationException.class, () -> roundTrip(Codecs.STRING, "a\ud800"));
          fails(ValidationException.class, () -> roundTrip(Codecs.JSON, nested(100)), "deep");
          raw.holds("{}");
        });
    contract.rule(
        "the deepest value that a codec allows survives inside an envelope",
        raw -> {
          StoredValue<JsonValue> deep =
              Store.local().value("deep", Codecs.JSON, JsonValue.NULL).expiringAfter(3_600_000);
          deep.set(nested(90));
          equal(nested(90), deep.get());
        });
    contract.rule(
        "a value that looks like the library's own item is just a value",
        raw -> {
          roundTrip(Codecs.JSON, json("{'$samovar':'removed'}"));
          roundTrip(Codecs.JSON, json("{'$samovar':1,'version':9,'value':1}"));
        });
    contract.rule(
        "Chrome sorts and cuts keys, mends surrogates and cuts deep nesting",
        raw -> {
          raw.put("{'order':{'z':1,'a':1,'B':1}}");
          raw.set("local", "text", JsonValue.of("a\ud800"));
          raw.set("local", "deep", nested(120));
          JsonValue all = raw.all("local");
          equal(List.of("B", "a", "z"), all.get("order").keys());
          equal("a\ufffd", all.get("text").asString());
          int depth = 0;
          for (JsonValue level = all.get("deep"); level.isArray(); level = level.get(0)) {
            depth++;
          }
          equal(100, depth);
          raw.set("local", "cut\0here", JsonValue.of(1));
          equal(JsonValue.of(1), raw.all("local").get("cut"));
        });
  }

  private static <T> void roundTrip(Codec<T> codec, T value) {
    for (Store store : List.of(Store.local(), Store.session())) {
      StoredValue<Optional<T>> stored = store.optional("value", codec);
      stored.set(Optional.of(value));
      equal(Optional.of(value), stored.get());
      stored.remove();
    }
  }

  private static JsonValue nested(int depth) {
    return json("[".repeat(depth) + "]".repeat(depth));
  }
}
