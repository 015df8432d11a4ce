package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.OTHER;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.List;

/** Work for a worker that is about to be stopped, and what must be true of storage afterwards. */
final class Ledger {
  static final int BATCH = 5;

  private static final StoredMap<Integer> TOKENS = Store.local().map("tokens", Codecs.INT);

  /** Each step waits, so that a stop can fall between any two. */
  private static final StoredMap<Integer> OLD =
      Store.local()
          .map(
              "old",
              Versions.of(Codecs.INT)
                  .then(Codecs.INT, n -> slowly(n + 1))
                  .then(Codecs.INT, n -> slowly(n * 10)));

  private Ledger() {}

  /** Counts up two values and replaces the one token, in a transaction. Returns the count. */
  static int step(int pauseMillis) {
    return Store.local()
        .transaction(
            () -> {
              int count = COUNT.update(n -> n + 1);
              TOKENS.remove("t" + (count - 1));
              Async.sleep(pauseMillis);
              TOKENS.put("t" + count, count);
              OTHER.set(-count);
              return count;
            });
  }

  /** Reads entries that were stored as 1 at version 1, in batches. Returns what they are now. */
  static List<Integer> migrate() {
    List<Integer> values = new ArrayList<>();
    List<String> keys = OLD.keys();
    for (int i = 0; i < keys.size(); i += BATCH) {
      values.addAll(OLD.getAll(keys.subList(i, Math.min(keys.size(), i + BATCH))).values());
    }
    return values;
  }

  /** Asserts that storage holds whole steps only, and returns how many. */
  static int audit(JsonValue items) {
    int count = items.has("count") ? items.get("count").asInt() : 0;
    equal(-count, items.has("other") ? items.get("other").asInt() : 0);
    List<String> tokens = new ArrayList<>();
    for (String key : items.keys()) {
      JsonValue item = items.get(key);
      if (key.startsWith("tokens/") && !item.equals(json("{'$samovar':'removed'}"))) {
        tokens.add(key);
      }
      if (key.startsWith("old/") && !item.equals(JsonValue.of(1))) {
        equal(json("{'$samovar':1,'version':3,'value':20}"), item);
      }
    }
    equal(count == 0 ? List.of() : List.of("tokens/t" + count), tokens);
    return count;
  }

  private static int slowly(int value) {
    Async.sleep(1);
    return value;
  }
}
