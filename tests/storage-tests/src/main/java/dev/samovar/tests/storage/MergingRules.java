package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import java.util.List;

/** Calls made in one turn. */
final class MergingRules {
  private MergingRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "reads of one turn are one call, and so are writes",
        raw -> {
          int writes = raw.writes("local");
          atOnce(20, i -> slot(i).set(i));
          equal(writes + 1, raw.writes("local"));
          int reads = raw.reads("local");
          atOnce(20, i -> equal(i, slot(i).get()));
          equal(reads + 1, raw.reads("local"));
        });
    contract.rule(
        "a write that changes nothing is skipped",
        raw -> {
          NOTE.set(Note.of("tea", "hot"));
          int writes = raw.writes("local");
          NOTE.set(Note.of("tea", "hot"));
          NOTE.update(note -> note);
          COUNT.remove();
          NOTES.clear();
          equal(writes, raw.writes("local"));
        });
    contract.rule(
        "a write is not skipped when other code has changed the item since",
        raw -> {
          COUNT.set(1);
          raw.put("{'count':2}");
          COUNT.set(1);
          raw.holds("{'count':1}");
        });
    contract.rule(
        "sets and updates of one turn apply in order",
        raw -> {
          atOnce(
              4,
              i -> {
                if (i == 1) {
                  COUNT.set(100);
                } else {
                  COUNT.update(n -> n * 2 + i);
                }
              });
          equal((100 * 2 + 2) * 2 + 3, COUNT.get());
        });
    contract.rule(
        "a context reads its own writes before they are stored",
        raw -> {
          Promise<?> value = Async.run(() -> COUNT.set(1));
          equal(1, COUNT.get());
          Promise<?> entry = Async.run(() -> NOTES.put("a", Note.of("A")));
          equal(List.of("a"), NOTES.keys());
          Promise<?> cleared = Async.run(NOTES::clear);
          equal(null, NOTES.get("a"));

          Promise.all(List.of(value, entry, cleared)).await();
        });
    contract.rule(
        "a bad or oversized write fails alone",
        raw -> {
          raw.set("sync", "damaged", JsonValue.of(1));
          StoredValue<String> damaged = Store.sync().value("damaged", Codecs.STRING, "");
          StoredValue<Integer> count = Store.sync().value("count", Codecs.INT, 0);
          atOnce(
              6,
              i -> {
                switch (i) {
                  case 1 ->
                      fails(
                          QuotaExceededException.class,
                          () -> SYNCED.set("x".repeat(9000)),
                          "synced");
                  case 2 ->
                      fails(UnreadableValueException.class, () -> damaged.set("new"), "damaged");
                  case 4 -> fails(ValidationException.class, () -> SYNCED.update(text -> "\ud800"));
                  default -> count.update(n -> n + 1);
                }
              });
          equal(json("{'count':3,'damaged':1}"), raw.all("sync"));
        });
    contract.rule(
        "an update never builds on a merged write that is refused",
        raw -> {
          SYNCED.set("old");
          Promise<?> huge = Async.run(() -> SYNCED.set("x".repeat(9000)));
          equal("old!", SYNCED.update(text -> text + "!"));
          fails(QuotaExceededException.class, huge::await);
          equal("old!", SYNCED.get());
        });
    contract.rule(
        "an unreadable item fails only its own reader",
        raw -> {
          raw.put("{'count':'one','other':2}");
          Promise<Integer> other = Async.start(OTHER::get);
          fails(UnreadableValueException.class, COUNT::get);
          equal(2, other.await());
        });
  }

  private static StoredValue<Integer> slot(int index) {
    return Store.local().value("slot" + index, Codecs.INT, -1);
  }
}
