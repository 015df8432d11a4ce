package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Check.that;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.QuotaExceededException.Limit;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The limits on size. */
final class QuotaRules {
  private QuotaRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "an item of sync holds 8,192 bytes and no more",
        raw -> {
          String fits = "x".repeat(8192 - "synced\"\"".length());
          SYNCED.set(fits);
          equal(8193, refused(Limit.BYTES_PER_ITEM, "synced", () -> SYNCED.set(fits + "x")).size());
          equal(fits, SYNCED.get());
          equal(8192L, SYNCED.bytesInUse());
        });
    contract.rule(
        "the size in an error is the one that Chrome counts",
        raw -> {
          JsonValue odd =
              json(
                  "['"
                      + "<".repeat(1400)
                      + "\\u2028é🍵\\n\\u0001',2147483648,1e12,1234567890123,1e21,0.5,1.5e-7,{'<':null}]");
          StoredValue<JsonValue> local = Store.local().value("odd", Codecs.JSON, JsonValue.NULL);
          local.set(odd);
          long size =
              refused(
                      Limit.BYTES_PER_ITEM,
                      "odd",
                      () -> Store.sync().value("odd", Codecs.JSON, JsonValue.NULL).set(odd))
                  .size();
          equal(local.bytesInUse(), size);
        });
    contract.rule(
        "sync holds 102,400 bytes",
        raw -> {
          StoredMap<String> map = Store.sync().map("m", Codecs.STRING);
          map.putAll(entries(12, 8000));
          refused(Limit.BYTES, "m/more", () -> map.put("more", "x".repeat(8000)));
          equal(12, map.size());
          equal(new Usage(map.bytesInUse(), 102_400), Store.sync().usage());
          that(Store.sync().usage().fraction() > 0.9, "sync is nearly full");
        });
    contract.rule(
        "sync holds 512 items",
        raw -> {
          StoredMap<String> map = Store.sync().map("m", Codecs.STRING);
          map.putAll(entries(512, 1));
          refused(Limit.ITEMS, "m/more", () -> map.put("more", "x"));
          equal(512, map.size());
        });
    contract.rule("local holds 10 MB", raw -> fill(Store.local()));
    contract.rule("session holds 10 MB", raw -> fill(Store.session()));
  }

  private static void fill(Store store) {
    StoredValue<String> text = store.value("text", Codecs.STRING, "");
    text.set("old");
    equal(
        10_485_766,
        refused(Limit.BYTES, "text", () -> text.set("x".repeat(1024).repeat(10 * 1024))).size());
    equal("old", text.get());
    equal(10_485_760L, store.usage().quota());
  }

  private static QuotaExceededException refused(Limit limit, String key, Async.Action write) {
    QuotaExceededException e =
        fails(QuotaExceededException.class, write, "\"" + key + "\"", " bytes", "quota");
    equal(List.of(limit, key), List.of(e.limit(), e.key()));
    return e;
  }

  private static Map<String, String> entries(int count, int length) {
    Map<String, String> entries = new HashMap<>();
    for (int i = 0; i < count; i++) {
      entries.put("k" + i, "x".repeat(length));
    }
    return entries;
  }
}
