package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SECRET;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import java.io.IOException;
import java.util.List;

/** Transactions, and calls nested in updates. */
final class TransactionRules {
  private TransactionRules() {}

  static void addTo(Contract contract) {
    Store local = Store.local();
    contract.rule(
        "a transaction sees its own writes, and stores them in one call",
        raw -> {
          int writes = raw.writes("local");
          List<String> keys =
              local.transaction(
                  () -> {
                    COUNT.set(1);
                    OTHER.update(n -> COUNT.get() + 1);
                    NOTES.put("a", Note.of("A"));
                    raw.holds("{}");
                    return NOTES.keys();
                  });
          equal(List.of("a"), keys);
          equal(writes + 1, raw.writes("local"));
          raw.holds("{'count':1,'other':2,'notes/a':{'title':'A','tags':[]}}");
        });
    contract.rule(
        "a transaction that throws stores nothing, and its exception comes through",
        raw -> {
          raw.put("{'other':1}");
          fails(
              IOException.class,
              () ->
                  local.transaction(
                      () -> {
                        COUNT.set(1);
                        OTHER.remove();
                        throw new IOException("stop");
                      }),
              "stop");
          raw.holds("{'other':1}");
        });
    contract.rule(
        "a transaction over quota removes nothing either",
        raw -> {
          StoredValue<Integer> kept = Store.sync().value("kept", Codecs.INT, 0);
          kept.set(1);
          fails(
              QuotaExceededException.class,
              () ->
                  Store.sync()
                      .transaction(
                          () -> {
                            kept.remove();
                            SYNCED.set("x".repeat(9000));
                          }));
          equal(json("{'kept':1}"), raw.all("sync"));
        });
    contract.rule(
        "a nested call that fails undoes only itself",
        raw -> {
          local.transaction(
              () -> {
                COUNT.set(1);
                fails(
                    IOException.class,
                    () ->
                        local.transaction(
                            () -> {
                              COUNT.set(2);
                              OTHER.set(2);
                              throw new IOException("inner");
                            }));
                equal(1, COUNT.get());
              });
          raw.holds("{'count':1}");
        });
    contract.rule(
        "an update nested in another joins it",
        raw -> {
          equal(11, COUNT.update(n -> OTHER.update(m -> m + 10) + 1));
          raw.holds("{'count':11,'other':10}");
        });
    contract.rule(
        "a write inside the value's own update is refused",
        raw -> {
          fails(
              IllegalStateException.class,
              () -> COUNT.update(n -> COUNT.update(m -> m + 1) + 1),
              "\"count\"",
              "its own update");
          raw.holds("{}");
        });
    contract.rule(
        "another area can be read in a transaction, but not written",
        raw -> {
          SYNCED.set("abc");
          equal(3, COUNT.update(n -> SYNCED.get().length()));
          fails(
              IllegalStateException.class,
              () ->
                  local.transaction(
                      () -> {
                        COUNT.set(9);
                        SYNCED.set("no");
                      }),
              "sync",
              "local");
          raw.holds("{'count':3}");
        });
    contract.rule(
        "fibres started in a transaction join it, awaited or not",
        raw -> {
          local.transaction(
              () -> {
                atOnce(
                    10,
                    i ->
                        COUNT.update(
                            n -> {
                              Async.sleep(1);
                              return n + 1;
                            }));
                Async.run(() -> OTHER.set(1));
                equal(1, OTHER.get());
                Async.run(() -> SECRET.set(2));
              });
          raw.holds("{'count':10,'other':1,'secret':2}");
        });
    contract.rule(
        "a nested update may await a sibling that reads",
        raw -> {
          raw.put("{'other':2,'secret':3}");
          local.transaction(
              () -> {
                Promise<Integer> sum = Async.start(() -> OTHER.get() + SECRET.get());
                COUNT.update(n -> sum.await());
              });
          equal(5, COUNT.get());
        });
    contract.rule(
        "nested writes that wait for each other fail, and free the lock",
        raw -> {
          Promise<?> stuck =
              Async.run(
                  () ->
                      local.transaction(
                          () -> {
                            Deferred<String> inside = new Deferred<>();
                            Promise<Integer> sibling =
                                inside.promise().then(unused -> OTHER.update(n -> 1));
                            COUNT.update(
                                n -> {
                                  inside.resolve("now");
                                  return sibling.await();
                                });
                          }));
          SECRET.set(1);
          fails(IllegalStateException.class, stuck::await, "waited 10 s", "undone");
          raw.holds("{'secret':1}");
        });
    contract.rule(
        "nobody sees a transaction half done",
        raw -> {
          StoredMap<Integer> purses = local.map("purses", Codecs.INT);
          raw.put("{'purses/0':1,'a':0,'b':0,'c':0}");
          Promise<?> moving =
              Async.run(
                  () -> {
                    for (int i = 0; i < 30; i++) {
                      int from = i;
                      local.transaction(
                          () -> {
                            purses.remove("" + from);
                            purses.put("" + (from + 1), 1);
                          });
                    }
                  });
          Promise<?> other =
              Async.run(
                  () -> {
                    while (!moving.isDone()) {
                      equal(1, purses.entries().size());
                    }
                  });
          Promise.all(List.of(moving, other)).await();
          equal(List.of("30"), purses.keys());
        });
  }
}
