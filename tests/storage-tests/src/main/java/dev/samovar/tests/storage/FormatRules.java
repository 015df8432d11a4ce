package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Check.that;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.RECENT;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stored format version 1. Users hold such data for ever: add fixtures, never change one. */
final class FormatRules {
  private static final String VERSION_1 =
      """
      {
        "count": 3,
        "note": {"title": "tea", "tags": ["hot"]},
        "versioned": {"$samovar": 1, "version": 2, "value": "two"},
        "notes/a/b": {"title": "A", "tags": []},
        "notes/gone": {"$samovar": "removed"},
        "other": {"$samovar": "removed"},
        "lookalike": {"$samovar": 1, "version": 1, "value": {"$samovar": "removed"}},
        "lasting": {"$samovar": 1, "version": 1, "value": 1, "expires": 32503680000000},
        "expired": {"$samovar": 1, "version": 1, "value": 1, "expires": 1000},
        "packed": {"$samovar": 1, "version": 1,
          "gzip": "H4sIAAAAAAACA1O62H5hw4WdCqMUTSglALxJnNdgAQAA"},
        "recent/a": 1,
        "recent/b": 2,
        "$samovar/order/recent/": ["b", "a"],
        "$samovar/backup/local/count": "broken"
      }
      """;

  private FormatRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "data in format version 1 opens",
        raw -> {
          raw.put(VERSION_1);
          Store local = Store.local();
          equal(3, COUNT.get());
          equal(Note.of("tea", "hot"), NOTE.get());
          equal(Note.of("two!"), VERSIONED.get());
          equal(Map.of("a/b", Note.of("A")), NOTES.entries());
          equal(0, OTHER.get());
          equal(
              json("{'$samovar':'removed'}"),
              local.value("lookalike", Codecs.JSON, JsonValue.NULL).get());
          equal(1, local.value("lasting", Codecs.INT, 0).expiringAfter(1).get());
          equal(0, local.value("expired", Codecs.INT, 0).expiringAfter(1).get());
          equal("чай ".repeat(50), local.value("packed", Codecs.STRING, "").compressed().get());
          equal(Optional.of(json("'broken'")), COUNT.backup());
          RECENT.put("c", 3);
          equal(List.of("a", "c"), RECENT.keys());
          eventually(false, () -> raw.all("local").has("notes/gone"));
        });
    contract.rule(
        "writes are in format version 1",
        raw -> {
          VERSIONED.set(Note.of("A"));
          RECENT.put("b", 2);
          RECENT.put("a", 1);
          raw.holds(
              "{'versioned':{'$samovar':1,'version':3,'value':{'title':'A','tags':[]}},"
                  + "'recent/a':1,'recent/b':2,'$samovar/order/recent/':['b','a']}");
          double before = Async.now();
          SYNCED.compressed().expiringAfter(1000).set("x".repeat(100));
          JsonValue item = raw.all("sync").get("synced");
          equal(List.of("$samovar", "expires", "gzip", "version"), item.keys());
          that(item.get("gzip").asString().startsWith("H4sI"), "it is gzip in Base64");
          that(item.get("expires").asDouble() >= before + 1000, "the time is in milliseconds");
        });
  }
}
