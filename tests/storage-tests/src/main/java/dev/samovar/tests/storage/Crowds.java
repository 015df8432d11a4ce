package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;

import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** Work made of many concurrent calls, by name. Each takes the number of calls. */
final class Crowds {
  private static final Store LOCAL = Store.local();
  private static final StoredMap<Integer> MAP = LOCAL.map("crowd", Codecs.INT);

  private Crowds() {}

  static Map<String, IntConsumer> all() {
    Map<String, IntConsumer> all = new LinkedHashMap<>();
    all.put("puts", count -> fill(MAP, count));
    all.put(
        "puts and gets",
        count ->
            atOnce(
                2 * count,
                i -> {
                  if (i % 2 == 0) {
                    MAP.put("k" + i / 2, i);
                  } else {
                    equal(i - 1, MAP.get("k" + i / 2));
                  }
                }));
    all.put("puts in a transaction", count -> LOCAL.transaction(() -> fill(MAP, count)));
    all.put(
        "gets in a transaction",
        count -> LOCAL.transaction(() -> atOnce(count, i -> equal(null, MAP.get("k" + i)))));
    all.put(
        "puts to a bounded map",
        count -> {
          StoredMap<Integer> bounded = MAP.bounded(count / 2);
          fill(bounded, count);
          atOnce(count, i -> bounded.put("again" + i, i));
          equal(count / 2, bounded.size());
        });
    all.put(
        "gets from a bounded map",
        count -> {
          StoredMap<Integer> bounded = MAP.bounded(count);
          fill(bounded, count);
          atOnce(count, i -> equal(i, bounded.get("k" + i)));
          // This queues behind the chores that count the reads as uses.
          bounded.remove("k0");
        });
    all.put(
        "undone puts to a bounded map",
        count -> {
          StoredMap<Integer> bounded = MAP.bounded(count);
          fill(bounded, count);
          atOnce(
              count,
              i ->
                  fails(
                      IOException.class,
                      () ->
                          LOCAL.transaction(
                              () -> {
                                bounded.put("new", i);
                                throw new IOException("stop");
                              })));
        });
    return all;
  }

  /** Stores entries and clears them again. */
  static int fillAndClear(int count) {
    Map<String, Integer> entries = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      entries.put("k" + i, i);
    }
    MAP.putAll(entries);
    MAP.clear();
    return count;
  }

  static void addTo(Contract contract) {
    all()
        .forEach(
            (name, work) ->
                contract.rule(
                    "a crowd of " + name + " takes a handful of calls",
                    raw -> {
                      int reads = raw.reads("local");
                      int writes = raw.writes("local");
                      work.accept(200);
                      int calls = raw.reads("local") - reads + raw.writes("local") - writes;
                      Check.that(calls <= 12, calls + " calls are at most 12");
                    }));
    contract.rule(
        "concurrent puts inside a transaction are one read, as outside",
        raw -> {
          int reads = raw.reads("local");
          LOCAL.transaction(() -> fill(MAP, 1000));
          equal(reads + 1, raw.reads("local"));
          equal(1000, raw.all("local").size());
        });
  }

  private static void fill(StoredMap<Integer> map, int count) {
    atOnce(count, i -> map.put("k" + i, i));
  }
}
