package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.json;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SYNCED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.DebouncedValue;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** What a transaction started, once the transaction is over. */
final class OutlivingRules {
  private static final Store LOCAL = Store.local();
  private static final String ORPHANED = "has failed or ended";

  private OutlivingRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a failed transaction stores none of its fibres' writes",
        raw -> {
          StoredMap<String> map = LOCAL.map("m", Codecs.STRING);
          List<Promise<?>> fibres = new ArrayList<>();
          fails(
              ValidationException.class,
              () ->
                  LOCAL.transaction(
                      () -> {
                        fibres.add(
                            Async.run(
                                () -> {
                                  map.put("one", "1");
                                  map.put("two", "2");
                                }));
                        fibres.add(Async.run(() -> map.put("bad", "\ud800")));
                        Promise.all(fibres).await();
                      }));
          fails(IllegalStateException.class, fibres.get(0)::await, ORPHANED);
          raw.holds("{}");
        });
    contract.rule(
        "a fibre that outlives its transaction may read, but not write",
        raw -> {
          Deferred<String> go = new Deferred<>();
          Promise<?> late =
              LOCAL.transaction(
                  () -> {
                    OTHER.set(1);
                    return go.promise()
                        .then(
                            unused -> {
                              equal(1, OTHER.get());
                              equal(ID.get(), raw.all("local").get("id").asDouble());
                              fails(IllegalStateException.class, () -> SYNCED.set("no"), ORPHANED);
                              return COUNT.update(n -> n + 1);
                            });
                  });
          go.resolve("now");
          fails(IllegalStateException.class, late::await, ORPHANED, "start it afterwards");
          equal(List.of("id", "other"), raw.all("local").keys());
          equal(json("{}"), raw.all("sync"));
        });
    contract.rule(
        "a fibre that outlives a nested call joins the outer one, unless that call failed",
        raw -> {
          LOCAL.transaction(
              () -> {
                Deferred<String> go = new Deferred<>();
                List<Promise<Integer>> late = new ArrayList<>();
                LOCAL.transaction(
                    () -> late.add(go.promise().then(unused -> COUNT.update(n -> 1))));
                failing(() -> late.add(go.promise().then(unused -> OTHER.update(n -> 1))));
                go.resolve("now");
                equal(1, late.get(0).await());
                fails(IllegalStateException.class, late.get(1)::await, ORPHANED);
              });
          raw.holds("{'count':1}");
        });
    contract.rule(
        "a timer writes only if the transaction that set it was stored",
        raw -> {
          Deferred<String> refused = new Deferred<>();
          failing(
              () -> {
                Async.after(
                    0,
                    () -> {
                      fails(IllegalStateException.class, () -> OTHER.set(1), ORPHANED);
                      refused.resolve("yes");
                    });
                Async.sleep(5);
              });
          refused.promise().await();
          LOCAL.transaction(
              () -> {
                Async.after(0, () -> COUNT.update(n -> n * 10));
                Async.sleep(5);
                COUNT.set(2);
              });
          eventually(json("{'count':20}"), () -> raw.all("local"));
        });
    contract.rule(
        "a debounced value is dropped with the transaction that set it",
        raw -> {
          DebouncedValue<Integer> typing = COUNT.debounced(3_600_000);
          failing(() -> typing.set(1));
          fails(IllegalStateException.class, typing::flush, ORPHANED);
          raw.holds("{}");
          typing.set(2);
          failing(() -> typing.set(3));
          equal(2, typing.get());
          typing.flush();
          raw.holds("{'count':2}");
          LOCAL.transaction(() -> typing.set(4));
          typing.flush();
          raw.holds("{'count':4}");
        });
    contract.rule(
        "a reset of sync that is undone or refused keeps the earlier copy",
        raw -> {
          StoredValue<Integer> value = Store.sync().value("v", Codecs.INT, 0);
          value.set(1);
          value.reset();
          value.set(2);
          fails(
              IOException.class,
              () ->
                  Store.sync()
                      .transaction(
                          () -> {
                            value.reset();
                            equal(Optional.of(JsonValue.of(2)), value.backup());
                            throw new IOException("stop");
                          }));
          fails(
              QuotaExceededException.class,
              () ->
                  Store.sync()
                      .transaction(
                          () -> {
                            value.reset();
                            SYNCED.set("x".repeat(9000));
                          }));
          equal(json("{'v':2}"), raw.all("sync"));
          raw.holds("{'$samovar/backup/sync/v':1}");
        });
    contract.rule(
        "random programs give the result of some serial order",
        raw -> {
          for (int seed = 0; seed < 24; seed++) {
            Step.Generator programs = new Step.Generator(new Random(seed * 7919L), false);
            Interpreter interpreter =
                new Interpreter(LOCAL, seed % 3 == 0 ? 2 : Interpreter.UNBOUNDED);
            Check.atOnce(6, i -> interpreter.call(programs.call()));
            eventually(0, interpreter::unfinished);
            interpreter.check();
            raw.clear("local");
          }
        });
  }

  /** Runs the action in a transaction that then throws. */
  private static void failing(Runnable action) {
    fails(
        IOException.class,
        () ->
            LOCAL.transaction(
                () -> {
                  action.run();
                  throw new IOException("stop");
                }));
  }
}
