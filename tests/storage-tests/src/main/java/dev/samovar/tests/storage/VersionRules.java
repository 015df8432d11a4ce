package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.THREE_VERSIONS;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Migrations. */
final class VersionRules {
  private VersionRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a bare value is version 1, and goes through every step",
        raw -> {
          raw.put("{'versioned':7}");
          equal(Note.of("n7!"), VERSIONED.get());
          raw.holds("{'versioned':{'$samovar':1,'version':3,'value':{'title':'n7!','tags':[]}}}");
        });
    contract.rule(
        "a later version goes through the remaining steps only",
        raw -> {
          raw.put("{'versioned':{'$samovar':1,'version':2,'value':'two'}}");
          equal(Note.of("two!?"), VERSIONED.update(note -> Note.of(note.title() + "?")));
          equal(Note.of("two!?"), VERSIONED.get());
        });
    contract.rule(
        "a step runs once for old data, and never for fresh data",
        raw -> {
          int[] runs = {0};
          Versions<Integer> versions =
              Versions.of(Codecs.INT).then(Codecs.INT, n -> n * 10 + ++runs[0]);
          StoredValue<Integer> fresh = Store.sync().value("fresh", versions, 5);
          equal(5, fresh.get());
          equal(6, fresh.update(n -> n + 1));
          equal(6, fresh.get());
          equal(8, Store.sync().valueWithInitial("first", versions, () -> 8).get());
          equal(0, runs[0]);
          raw.set("sync", "old", JsonValue.of(4));
          atOnce(10, i -> equal(41, Store.sync().value("old", versions, 0).get()));
          equal(1, runs[0]);
          equal(json("{'$samovar':1,'version':2,'value':41}"), raw.all("sync").get("old"));
        });
    contract.rule(
        "each entry of a map has its own version",
        raw -> {
          raw.put("{'m/a':1,'m/b':{'$samovar':1,'version':2,'value':'b'},'m/c':true}");
          List<String> unreadable = new ArrayList<>();
          equal(
              Map.of("a", Note.of("n1!"), "b", Note.of("b!")),
              Store.local().map("m", THREE_VERSIONS).entries(e -> unreadable.add(e.key())));
          equal(List.of("m/c"), unreadable);
          JsonValue all = raw.all("local");
          equal(
              json("[3,3,true]"),
              JsonValue.array(
                  all.get("m/a").get("version"), all.get("m/b").get("version"), all.get("m/c")));
        });
    contract.rule(
        "an update may read the outdated or expired item that it replaces",
        raw -> {
          raw.put("{'versioned':1,'m/a':{'$samovar':1,'version':1,'value':5,'expires':1}}");
          equal(Note.of("n1!?"), VERSIONED.update(note -> Note.of(VERSIONED.get().title() + "?")));
          StoredMap<Integer> map = Store.local().map("m", Codecs.INT).expiringAfter(3_600_000);
          equal(0, map.update("a", n -> map.size()));
        });
    contract.rule(
        "an optional value migrates",
        raw -> {
          StoredValue<Optional<Note>> maybe = Store.local().optional("maybe", THREE_VERSIONS);
          equal(Optional.empty(), maybe.get());
          raw.put("{'maybe':1}");
          equal(Optional.of(Note.of("n1!")), maybe.get());
        });
    contract.rule(
        "a watcher gets an old version migrated",
        raw -> {
          List<Note> seen = new ArrayList<>();
          Subscription watching = VERSIONED.watch(change -> seen.add(change.current()));
          raw.put("{'versioned':1}");
          eventually(List.of(Note.of("n1!")), () -> seen);
          watching.close();
        });
    contract.rule(
        "a migration that does not fit is still read, and the old data stays",
        raw -> {
          raw.set("sync", "grows", JsonValue.of(9000));
          equal(
              9000,
              Store.sync()
                  .value("grows", Versions.of(Codecs.INT).then(Codecs.STRING, "x"::repeat), "")
                  .get()
                  .length());
          equal(json("{'grows':9000}"), raw.all("sync"));
        });
  }
}
