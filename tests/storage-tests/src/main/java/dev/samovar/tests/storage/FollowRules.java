package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Check.that;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Following a value or a map. */
final class FollowRules {
  private static final StoredMap<Integer> MAP = Store.local().map("m", Codecs.INT);

  private FollowRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a follower gets the value, then each change, until it is closed",
        raw -> {
          COUNT.set(1);
          List<Integer> seen = new ArrayList<>();
          List<Integer> control = new ArrayList<>();
          Subscription following = COUNT.follow(seen::add);
          Subscription controlling = COUNT.follow(control::add);
          equal(List.of(), seen);
          COUNT.set(2);
          OTHER.set(9);
          raw.put("{'count':3}");
          COUNT.remove();
          eventually(List.of(1, 2, 3, 0), () -> seen);
          following.close();
          COUNT.set(4);
          eventually(List.of(1, 2, 3, 0, 4), () -> control);
          controlling.close();
          equal(List.of(1, 2, 3, 0), seen);
        });
    contract.rule(
        "a follower's next call waits for the last, which may write",
        raw -> {
          List<Integer> seen = new ArrayList<>();
          Deferred<String> go = new Deferred<>();
          Subscription following =
              COUNT.follow(
                  count -> {
                    if (count == 0) {
                      go.promise().await();
                    }
                    seen.add(OTHER.update(n -> count));
                  });
          COUNT.set(1);
          COUNT.set(2);
          go.resolve("now");
          eventually(List.of(0, 1, 2), () -> seen);
          following.close();
        });
    contract.rule(
        "a follower of a map gets whole transactions, in the order of the keys",
        raw -> {
          MAP.putAll(Map.of("b", 2, "c", 3));
          List<String> seen = new ArrayList<>();
          Subscription following = MAP.follow(entries -> seen.add(entries.toString()));
          eventually(List.of("{b=2, c=3}"), () -> seen);
          Store.local()
              .transaction(
                  () -> {
                    MAP.remove("b");
                    MAP.put("a", 1);
                  });
          COUNT.set(1);
          MAP.clear();
          eventually(List.of("{b=2, c=3}", "{a=1, c=3}", "{}"), () -> seen);
          following.close();
        });
    contract.rule(
        "a follower is told of unreadable data, and goes on",
        raw -> {
          raw.put("{'count':'one','m/a':1,'m/b':'two'}");
          List<Object> values = new ArrayList<>();
          List<Object> maps = new ArrayList<>();
          Subscription value = COUNT.follow(values::add, error -> values.add(keyOf(error)));
          Subscription map = MAP.follow(maps::add, error -> maps.add(keyOf(error)));
          eventually(List.of("m/b", Map.of("a", 1)), () -> maps);
          COUNT.reset();
          raw.put("{'m/a':'one','m/b':2}");
          eventually(List.of("count", 0), () -> values);
          eventually(List.of("m/b", Map.of("a", 1), "m/a", Map.of(), Map.of("b", 2)), () -> maps);
          value.close();
          map.close();
        });
    contract.rule(
        "a follower sees values as get does: migrated, expanded, expired or initial",
        raw -> {
          String text = "tea ".repeat(500);
          StoredValue<String> packed = Store.local().value("p", Codecs.STRING, "").compressed();
          packed.set(text);
          raw.put("{'versioned':1,'count':{'$samovar':1,'version':1,'value':5,'expires':1}}");
          equal(List.of(text), firstStates(packed));
          equal(List.of(Note.of("n1!")), firstStates(VERSIONED));
          equal(List.of(0), firstStates(COUNT.expiringAfter(1)));

          StoredValue<Integer> first = Store.local().valueWithInitial("first", Codecs.INT, () -> 7);
          List<Integer> seen = new ArrayList<>();
          Subscription following = first.follow(seen::add);
          eventually(List.of(7), () -> seen);
          first.set(8);
          eventually(List.of(7, 8), () -> seen);
          following.close();
        });
    contract.rule(
        "a follower that is made in a transaction sees only what is stored",
        raw -> {
          List<Integer> seen = new ArrayList<>();
          List<Subscription> following = new ArrayList<>();
          fails(
              IOException.class,
              () ->
                  Store.local()
                      .transaction(
                          () -> {
                            COUNT.set(1);
                            following.add(COUNT.follow(seen::add));
                            throw new IOException("stop");
                          }));
          COUNT.set(2);
          eventually(List.of(0, 2), () -> seen);
          following.get(0).close();
        });
    contract.rule(
        "followers that start beside a busy writer miss nothing and never step back",
        raw -> {
          Promise<?> writing = Async.start(() -> countUpTo(30));
          followUpTo(30);
          writing.await();
        });
    contract.rule(
        "asking a change for its previous value stores nothing",
        raw -> {
          int[] runs = {0};
          StoredValue<Integer> first =
              Store.local().valueWithInitial("first", Codecs.INT, () -> 40 + ++runs[0]);
          Deferred<String> removed = new Deferred<>();
          List<Integer> seen = new ArrayList<>();
          Subscription watching =
              first.watch(
                  change -> {
                    removed.promise().await();
                    seen.add(change.previous());
                  });
          equal(41, first.get());
          first.remove();
          int reads = raw.reads("local");
          removed.resolve("yes");
          eventually(List.of(41, 41), () -> seen);
          watching.close();
          equal(List.of(1, reads), List.of(runs[0], raw.reads("local")));
          raw.holds("{}");
        });
  }

  /** Counts up a value and two entries together. */
  static int countUpTo(int last) {
    for (int i = 1; i <= last; i++) {
      int count = i;
      Store.local()
          .transaction(
              () -> {
                COUNT.set(count);
                MAP.putAll(Map.of("a", count, "b", count));
              });
    }
    return last;
  }

  /** Keeps starting followers during {@link #countUpTo}, checks each, and returns how many. */
  static int followUpTo(int last) {
    List<List<Integer>> histories = new ArrayList<>();
    List<Subscription> followers = new ArrayList<>();
    for (int count = 0; count < last; count = countAbove(count)) {
      List<Integer> ofValue = new ArrayList<>();
      List<Integer> ofMap = new ArrayList<>();
      followers.add(COUNT.follow(ofValue::add));
      followers.add(
          MAP.follow(
              entries -> {
                int value = entries.getOrDefault("a", 0);
                ofMap.add(value == entries.getOrDefault("b", 0) ? value : -1);
              }));
      histories.add(ofValue);
      histories.add(ofMap);
    }
    for (List<Integer> seen : histories) {
      eventually(true, () -> seen.contains(last));
      for (int i = 1; i < seen.size(); i++) {
        that(seen.get(i) == seen.get(i - 1) + 1, seen + " counts up by one");
      }
    }
    followers.forEach(Subscription::close);
    return followers.size();
  }

  private static int countAbove(int count) {
    eventually(true, () -> COUNT.get() > count);
    return COUNT.get();
  }

  private static String keyOf(RuntimeException error) {
    return ((UnreadableValueException) error).key();
  }

  private static <T> List<T> firstStates(StoredValue<T> value) {
    List<T> seen = new ArrayList<>();
    Subscription following = value.follow(seen::add);
    eventually(1, seen::size);
    following.close();
    return seen;
  }
}
