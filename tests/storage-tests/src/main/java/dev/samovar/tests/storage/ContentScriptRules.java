package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.FOR_ONE_SITE;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.RECENT;
import static dev.samovar.tests.storage.Shared.SECRET;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.QuotaExceededException.Limit;
import dev.samovar.storage.StorageException;
import dev.samovar.storage.Store;
import dev.samovar.storage.WriteRefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Content scripts, whose writes go through the worker. */
final class ContentScriptRules {
  private ContentScriptRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a content script reads and watches what is not open to it",
        raw -> {
          List<Integer> seen = new ArrayList<>();
          Subscription watching = SECRET.watch(change -> seen.add(change.current()));
          raw.put("{'secret':1}");
          equal(1, SECRET.get());
          eventually(List.of(1), () -> seen);
          watching.close();
        });
    contract.rule(
        "a content script writes what is open to it",
        raw -> {
          NOTE.set(Note.of("tea"));
          equal(Note.of("tea"), NOTE.get());
          NOTE.remove();
          atOnce(20, i -> COUNT.update(n -> n + 1));
          NOTES.putAll(Map.of("a", Note.of("A"), "b", Note.of("B")));
          NOTES.remove("a");
          raw.holds("{'count':20,'notes/b':{'title':'B','tags':[]}}");
          NOTES.clear();
          raw.holds("{'count':20}");
        });
    contract.rule(
        "any other write is refused with advice, and fails alone",
        raw -> {
          Promise<Integer> merged = Async.start(() -> COUNT.update(n -> n + 1));
          fails(
              WriteRefusedException.class,
              () -> SECRET.set(1),
              "\"secret\"",
              "openToContentScripts()");
          equal(1, merged.await());
          fails(WriteRefusedException.class, () -> FOR_ONE_SITE.set(1), "\"site\"", "origin");
          fails(
              WriteRefusedException.class, () -> Store.sync().value("count", Codecs.INT, 0).set(1));
          fails(
              WriteRefusedException.class,
              () ->
                  Store.local()
                      .transaction(
                          () -> {
                            COUNT.set(5);
                            SECRET.set(5);
                          }));
          fails(WriteRefusedException.class, COUNT::reset, "worker");
          fails(
              WriteRefusedException.class,
              () -> Store.session().value("count", Codecs.INT, 0).set(1),
              "setAccessLevel");
          raw.holds("{'count':1}");
        });
    contract.rule(
        "the worker validates by its own declaration",
        raw -> {
          fails(
              StorageException.class,
              () -> Store.local().value("count", Codecs.STRING, "").set("one"),
              "\"count\"",
              "invalid");
          raw.holds("{}");
        });
    contract.rule(
        "an update runs again if what it read has changed",
        raw -> {
          int[] runs = {0};
          Store.local()
              .transaction(
                  () -> {
                    int other = OTHER.get();
                    if (runs[0]++ == 0) {
                      raw.put("{'other':10}");
                    }
                    COUNT.set(other + 1);
                  });
          equal(2, runs[0]);
          raw.holds("{'count':11,'other':10}");
        });
    contract.rule(
        "a transaction runs again if a map that it listed has gained an entry",
        raw -> {
          int[] runs = {0};
          Store.local()
              .transaction(
                  () -> {
                    int size = NOTES.size();
                    if (runs[0]++ == 0) {
                      raw.put("{'notes/a':{'title':'A','tags':[]}}");
                    }
                    equal(size == 1, NOTES.containsKey("a"));
                    COUNT.set(size + 10);
                  });
          equal(11, COUNT.get());
        });
    contract.rule(
        "a read that nobody awaits does not make a transaction run again",
        raw -> {
          raw.put("{'count':1,'other':2,'secret':3}");
          List<Promise<Integer>> late = new ArrayList<>();
          Store.local()
              .transaction(
                  () -> {
                    equal(3, COUNT.get() + OTHER.get());
                    equal(List.of(), late);
                    late.add(Async.start(SECRET::get));
                  });
          equal(3, late.get(0).await());
        });
    contract.rule(
        "a content script follows a value",
        raw -> {
          raw.put("{'count':1}");
          List<Integer> seen = new ArrayList<>();
          Subscription following = COUNT.follow(seen::add);
          COUNT.set(2);
          eventually(List.of(1, 2), () -> seen);
          following.close();
        });
    contract.rule(
        "a quota error reaches a content script whole",
        raw -> {
          QuotaExceededException e =
              fails(QuotaExceededException.class, () -> SYNCED.set("x".repeat(9000)));
          equal(
              List.of(Limit.BYTES_PER_ITEM, "synced", 9008), List.of(e.limit(), e.key(), e.size()));
        });
    contract.rule(
        "a content script migrates in memory, and its update stores the result",
        raw -> {
          raw.put("{'versioned':1}");
          equal(Note.of("n1!"), VERSIONED.get());
          raw.holds("{'versioned':1}");
          VERSIONED.update(note -> Note.of(note.title() + "?"));
          raw.holds("{'versioned':{'$samovar':1,'version':3,'value':{'title':'n1!?','tags':[]}}}");
        });
    contract.rule(
        "the worker computes an initial value and keeps a bound",
        raw -> {
          double id = ID.get();
          equal(id, raw.all("local").get("id").asDouble());
          for (String key : List.of("a", "b", "c")) {
            RECENT.put(key, 1);
          }
          equal(List.of("b", "c"), RECENT.keys());
        });
  }
}
