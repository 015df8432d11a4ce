package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Change;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import dev.samovar.storage.UnreadableValueException.Reason;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Stored data that cannot be read. */
final class DamageRules {
  private DamageRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "invalid data is kept until a reset",
        raw -> kept(raw, NOTE, "note", "{'title':'','tags':[1]}", Reason.INVALID, "tags[0]"));
    contract.rule(
        "a damaged envelope is kept until a reset",
        raw -> kept(raw, NOTE, "note", "{'$samovar':1,'version':'x'}", Reason.INVALID, "damaged"));
    contract.rule(
        "a newer version is kept until a reset",
        raw ->
            kept(
                raw,
                VERSIONED,
                "versioned",
                "{'$samovar':1,'version':4,'value':1}",
                Reason.NEWER_RELEASE,
                "newer release"));
    contract.rule(
        "a newer format is kept until a reset",
        raw -> kept(raw, NOTE, "note", "{'$samovar':2}", Reason.NEWER_RELEASE, "newer release"));
    contract.rule(
        "damaged gzip is kept until a reset",
        raw ->
            kept(
                raw,
                NOTE.compressed(),
                "note",
                "{'$samovar':1,'version':1,'gzip':'AAAA'}",
                Reason.INVALID,
                "gzip"));
    contract.rule(
        "data whose migration throws is kept until a reset",
        raw -> {
          Versions<Note> throwing =
              Versions.of(Codecs.INT)
                  .then(
                      NoteCodec.INSTANCE,
                      n -> {
                        throw new IllegalStateException("no way");
                      });
          kept(
              raw,
              Store.local().value("v", throwing, Note.of("none")),
              "v",
              "1",
              Reason.MIGRATION_FAILED,
              "version 2: no way");
        });
    contract.rule(
        "data whose migration is invalid is kept until a reset",
        raw -> {
          Versions<Note> blank = Versions.of(Codecs.INT).then(NoteCodec.INSTANCE, n -> Note.of(""));
          kept(
              raw,
              Store.local().value("v", blank, Note.of("none")),
              "v",
              "1",
              Reason.MIGRATION_FAILED,
              "title");
        });
    contract.rule(
        "an unreadable entry is kept until a reset",
        raw -> {
          raw.put("{'notes/bad':1}");
          NOTES.put("good", Note.of("A"));
          fails(UnreadableValueException.class, NOTES::entries, "notes/bad");
          fails(UnreadableValueException.class, NOTES::clear, "notes/bad");
          fails(UnreadableValueException.class, () -> NOTES.put("bad", Note.of("B")), "notes/bad");
          equal(List.of("bad", "good"), NOTES.keys());
          NOTES.reset("bad");
          equal(Map.of("good", Note.of("A")), NOTES.entries());
          equal(Optional.of(json("1")), NOTES.backup("bad"));
          NOTES.discardBackup("bad");
          equal(List.of("notes/good"), raw.all("local").keys());
        });
    contract.rule(
        "the largest item of sync can be reset",
        raw -> {
          JsonValue full =
              JsonValue.array(JsonValue.of("x".repeat(8192 - "synced[\"\"]".length())));
          raw.set("sync", "synced", full);
          SYNCED.reset();
          equal("", SYNCED.get());
          equal(Optional.of(full), SYNCED.backup());
        });
    contract.rule(
        "a watcher is told of unreadable data",
        raw -> {
          List<Change<Integer>> seen = new ArrayList<>();
          Subscription watching = COUNT.watch(seen::add);
          raw.put("{'count':'one'}");
          eventually(1, seen::size);
          watching.close();
          equal(0, seen.get(0).previous());
          fails(UnreadableValueException.class, seen.get(0)::current, "\"count\"");
        });
  }

  private static void kept(
      Raw raw, StoredValue<Note> value, String key, String item, Reason reason, String cause) {
    raw.set("local", key, json(item));
    List<Async.Action> uses =
        List.of(
            value::get,
            () -> value.set(Note.of("new")),
            () -> value.update(note -> note),
            value::remove);
    for (Async.Action use : uses) {
      UnreadableValueException e =
          fails(UnreadableValueException.class, use, "\"" + key + "\"", cause, "reset()");
      equal(List.of("local", key, reason), List.of(e.area(), e.key(), e.reason()));
    }
    raw.holds("{'" + key + "':" + item + "}");
    value.reset();
    equal(Note.of("none"), value.get());
    value.reset();
    value.set(Note.of("new"));
    equal(Optional.of(json(item)), value.backup());
    value.discardBackup();
    equal(List.of(key), raw.all("local").keys());
  }
}
