package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.that;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTES;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Maps with one item for each entry. */
final class MapRules {
  private MapRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a map has one item for each entry, and owns no other",
        raw -> {
          raw.put("{'notes':1,'notesx/a':2}");
          NOTES.put("b", Note.of("B"));
          NOTES.putAll(Map.of("a", Note.of("A"), "c/d", Note.of("C")));
          equal(
              List.of("notes", "notes/a", "notes/b", "notes/c/d", "notesx/a"),
              raw.all("local").keys());
          equal(List.of("a", "b", "c/d"), NOTES.keys());
          equal(
              List.of(Note.of("A"), Note.of("B"), Note.of("C")),
              new ArrayList<>(NOTES.entries().values()));
          equal(List.of("b", "a"), new ArrayList<>(NOTES.getAll(List.of("b", "x", "a")).keySet()));
          equal(null, NOTES.get("x"));
          that(NOTES.containsKey("a") && !NOTES.containsKey("x"), "containsKey tells a from x");
          NOTES.remove("b");
          NOTES.removeAll(List.of("a", "x"));
          equal(1, NOTES.size());
          NOTES.clear();
          raw.holds("{'notes':1,'notesx/a':2}");
        });
    contract.rule(
        "an entry's update can create, change and remove it",
        raw -> {
          StoredMap<Integer> tally = Store.local().map("tally", Codecs.INT);
          atOnce(30, i -> tally.update("k" + i % 3, n -> n == null ? 1 : n + 1));
          equal(null, tally.update("k0", n -> null));
          raw.holds("{'tally/k1':10,'tally/k2':10}");
        });
    contract.rule(
        "one invalid entry stops a bulk put, and is named",
        raw -> {
          fails(
              ValidationException.class,
              () -> NOTES.putAll(Map.of("good", Note.of("A"), "bad", Note.of(""))),
              "[\"bad\"].title");
          raw.holds("{}");
        });
    contract.rule(
        "a map's watcher gets the entries of one write together",
        raw -> {
          StoredMap<Integer> tally = Store.local().map("tally", Codecs.INT);
          List<List<String>> seen = new ArrayList<>();
          Subscription watching =
              tally.watch(
                  changes ->
                      seen.add(
                          changes.stream()
                              .map(one -> one.key() + " " + one.previous() + ">" + one.current())
                              .toList()));
          tally.putAll(Map.of("a", 1, "b", 2));
          COUNT.set(1);
          Store.local()
              .transaction(
                  () -> {
                    tally.remove("a");
                    tally.put("b", 3);
                  });
          tally.put("c", 4);
          eventually(
              List.of(
                  List.of("a null>1", "b null>2"),
                  List.of("a 1>null", "b 2>3"),
                  List.of("c null>4")),
              () -> seen);
          watching.close();
          raw.holds("{'count':1,'tally/b':3,'tally/c':4}");
        });
    contract.rule(
        "a map holds 10,000 entries, and one more costs one read and one write",
        raw -> {
          Map<String, Note> notes = new HashMap<>();
          for (int i = 0; i < 10_000; i++) {
            notes.put("k" + i, Note.of("Note " + i, "t" + i % 7));
          }
          NOTES.putAll(notes);
          that(notes.equals(NOTES.entries()), "all entries come back");
          int reads = raw.reads("local");
          int writes = raw.writes("local");
          NOTES.put("more", Note.of("More"));
          equal(List.of(reads + 1, writes + 1), List.of(raw.reads("local"), raw.writes("local")));
          equal(10_001, NOTES.size());
          StoredMap<Integer> small = Store.local().map("small", Codecs.INT);
          small.put("a", 1);
          equal(Map.of("a", 1), small.entries());
          NOTES.clear();
          raw.holds("{'small/a':1}");
        });
  }
}
