package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SECRET;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import dev.samovar.storage.Store;
import java.util.List;
import java.util.Optional;

/** Snapshot and restore. */
final class SnapshotRules {
  private SnapshotRules() {}

  static void addTo(Contract contract) {
    Store local = Store.local();
    contract.rule(
        "a restore brings back what a snapshot had, and leaves the rest",
        raw -> {
          COUNT.set(1);
          NOTES.put("a", Note.of("A"));
          String snapshot = local.snapshot();
          COUNT.set(2);
          OTHER.set(2);
          SECRET.set(2);
          NOTES.remove("a");
          NOTES.put("b", Note.of("B"));
          local.restore(snapshot, COUNT, OTHER, NOTES);
          raw.holds("{'count':1,'secret':2,'notes/a':{'title':'A','tags':[]}}");
          equal(
              json("{'samovarSnapshot':1,'items':{'count':1}}"),
              JsonValue.parse(local.snapshot(COUNT)));
        });
    contract.rule(
        "a restore names all that is wrong, and writes nothing",
        raw -> {
          COUNT.set(1);
          String snapshot = snapshot("{'count':2,'other':'x','notes/a':{'title':''},'stray':1}");
          ValidationException e =
              fails(ValidationException.class, () -> local.restore(snapshot, COUNT, OTHER, NOTES));
          equal(
              List.of("other", "notes/a", "stray"),
              e.violations().stream().map(Violation::path).toList());
          fails(ValidationException.class, () -> local.restore("{", COUNT), "not valid JSON");
          fails(ValidationException.class, () -> local.restore("[]", COUNT), "not a snapshot");
          fails(
              ValidationException.class,
              () -> local.restore("{\"samovarSnapshot\":2}", COUNT),
              "newer release");
          fails(IllegalArgumentException.class, () -> local.restore(snapshot, SYNCED), "sync");
          raw.holds("{'count':1}");
        });
    contract.rule(
        "a restore migrates, and keeps a copy of unreadable data",
        raw -> {
          raw.put("{'versioned':true}");
          local.restore(snapshot("{'versioned':1}"), VERSIONED);
          equal(Note.of("n1!"), VERSIONED.get());
          equal(Optional.of(json("true")), VERSIONED.backup());
        });
    contract.rule(
        "a snapshot that an editor gave a byte-order mark is restored",
        raw -> {
          local.restore("\ufeff" + snapshot("{'count':1}") + "\r\n", COUNT);
          raw.holds("{'count':1}");
        });
  }

  private static String snapshot(String items) {
    return json("{'samovarSnapshot':1,'items':" + items + "}").toString();
  }
}
