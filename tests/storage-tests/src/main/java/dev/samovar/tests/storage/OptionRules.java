package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Check.that;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.RECENT;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.DebouncedValue;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Expiry, bounds, gzip, the cache and debouncing. */
final class OptionRules {
  private OptionRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a value lasts until it expires, and then its space is freed",
        raw -> {
          StoredValue<Integer> lasting = COUNT.expiringAfter(3_600_000);
          lasting.set(1);
          equal(1, lasting.get());
          StoredValue<Integer> brief = COUNT.expiringAfter(1);
          brief.set(2);
          eventually(0, brief::get);
          eventually(json("{}"), () -> raw.all("local"));
        });
    contract.rule(
        "an expired entry is absent in every way",
        raw -> {
          StoredMap<Integer> map = Store.local().map("m", Codecs.INT).expiringAfter(3_600_000);
          String expired = "{'$samovar':1,'version':1,'value':5,'expires':1}";
          raw.put("{'m/a':" + expired + ",'m/b':" + expired + "}");
          equal(false, map.containsKey("a"));
          equal(1, map.update("a", n -> n == null ? 1 : n + 1));
          equal(List.of("a"), map.keys());
          equal(Map.of("a", 1), map.entries());
          eventually(List.of("m/a"), () -> raw.all("local").keys());
        });
    contract.rule(
        "a bounded map evicts what was least recently used",
        raw -> {
          RECENT.put("a", 1);
          RECENT.put("b", 2);
          equal(1, RECENT.get("a"));
          RECENT.put("c", 3);
          equal(List.of("a", "c"), RECENT.keys());
          RECENT.remove("c");
          RECENT.update("d", n -> 4);
          equal(List.of("a", "d"), RECENT.keys());
          atOnce(10, i -> RECENT.put("k" + i, i));
          equal(List.of("k8", "k9"), RECENT.keys());
          RECENT.clear();
          raw.holds("{}");
        });
    contract.rule(
        "an expired entry that has been removed leaves room under the bound",
        raw -> {
          StoredMap<Integer> map =
              Store.local().map("m", Codecs.INT).expiringAfter(3_600_000).bounded(2);
          for (Runnable read : List.<Runnable>of(() -> map.get("b"), map::keys, map::entries)) {
            map.clear();
            map.put("a", 1);
            map.put("b", 2);
            raw.put("{'m/b':{'$samovar':1,'version':1,'value':2,'expires':1}}");
            read.run();
            map.put("c", 3);
            equal(List.of("a", "c"), map.keys());
          }
        });
    contract.rule(
        "a bound takes in the entries from before it",
        raw -> {
          raw.put("{'recent/a':1,'recent/b':2,'recent/c':3}");
          RECENT.put("d", 4);
          equal(List.of("c", "d"), RECENT.keys());
        });
    contract.rule(
        "a bound holds whatever has become of its order item",
        raw -> {
          StoredMap<Integer> map = Store.local().map("m", Codecs.INT).bounded(3);
          for (String order :
              List.of("[]", "[1,null]", "['a']", "['c','c']", "['a','b','c','x','y']", "{}")) {
            map.clear();
            atOnce(3, i -> map.put("abc".substring(i, i + 1), i));
            raw.put("{'$samovar/order/m/':" + order + ",'m/gone':{'$samovar':'removed'}}");
            map.put("d", 4);
            equal(3, raw.all("local").get("$samovar/order/m/").size());
            equal(3, map.size());
            map.putAll(Map.of("e", 5, "f", 6));
            equal(List.of("d", "e", "f"), map.keys());
          }
        });
    contract.rule(
        "gzip lets a large value into sync, and leaves a small one readable",
        raw -> {
          StoredValue<String> packed = SYNCED.compressed();
          raw.set("sync", "synced", JsonValue.of("plain"));
          List<String> seen = new ArrayList<>();
          equal("plain", packed.get());
          Subscription watching = packed.watch(change -> seen.add(change.current()));
          String text = "чай 🍵 ".repeat(5000);
          packed.set(text);
          equal(text, packed.get());
          that(packed.bytesInUse() < 1000, "the item is small");
          packed.set("tea");
          equal(JsonValue.of("tea"), raw.all("sync").get("synced").get("value"));
          eventually(List.of(text, "tea"), () -> seen);
          watching.close();
        });
    contract.rule(
        "a cached value is read once, and follows every change",
        raw -> {
          StoredValue<Integer> cached = Store.local().value("cached", Codecs.INT, 0).cached();
          eventually(
              0,
              () -> {
                int reads = raw.reads("local");
                equal(0, cached.get());
                return raw.reads("local") - reads;
              });
          cached.set(1);
          equal(1, cached.get());
          raw.put("{'cached':2}");
          equal(3, cached.update(n -> n + 1));
          equal(3, cached.get());
          raw.put("{'cached':4}");
          eventually(4, cached::get);
          raw.clear("local");
          eventually(0, cached::get);
        });
    contract.rule(
        "of debounced values only the last is stored",
        raw -> {
          DebouncedValue<Integer> typing = COUNT.debounced(20);
          int writes = raw.writes("local");
          Promise<?> first = typing.set(1);
          typing.set(2);
          equal(2, typing.get());
          first.await();
          raw.holds("{'count':2}");
          equal(writes + 1, raw.writes("local"));
        });
    contract.rule(
        "a flush stores at once, and reports a failure",
        raw -> {
          DebouncedValue<String> typing = SYNCED.debounced(3_600_000);
          typing.set("tea");
          equal("", SYNCED.get());
          typing.flush();
          equal(json("{'synced':'tea'}"), raw.all("sync"));
          fails(ValidationException.class, () -> typing.set("\ud800"));
          typing.set("x".repeat(9000));
          fails(QuotaExceededException.class, typing::flush);
          equal("tea", typing.get());
        });
    contract.rule(
        "a senseless option is refused",
        raw -> {
          fails(IllegalArgumentException.class, () -> COUNT.expiringAfter(0), "above 0");
          fails(IllegalArgumentException.class, () -> COUNT.debounced(-1), "0 ms or more");
          fails(IllegalArgumentException.class, () -> NOTES.bounded(0), "at least 1");
        });
  }
}
