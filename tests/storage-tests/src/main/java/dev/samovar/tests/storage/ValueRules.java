package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.NOTE;
import static dev.samovar.tests.storage.Shared.NOTES;
import static dev.samovar.tests.storage.Shared.OTHER;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reading, writing and watching one value. */
final class ValueRules {
  private ValueRules() {}

  @SuppressWarnings("NullAway") // It does not follow the nullable type argument into set.
  static void addTo(Contract contract) {
    contract.rule(
        "a value reads as its default until it is set, and after it is removed",
        raw -> {
          equal(Note.of("none"), NOTE.get());
          raw.holds("{}");
          NOTE.set(Note.of("tea", "hot"));
          equal(Note.of("tea", "hot"), NOTE.get());
          raw.holds("{'note':{'title':'tea','tags':['hot']}}");
          NOTE.remove();
          equal(Note.of("none"), NOTE.get());
          raw.holds("{}");
        });
    contract.rule(
        "the areas are apart",
        raw -> {
          Store[] stores = {Store.local(), Store.sync(), Store.session()};
          String[] names = {"local", "sync", "session"};
          atOnce(3, i -> stores[i].value("where", Codecs.STRING, "").set(names[i]));
          for (int i = 0; i < 3; i++) {
            equal(names[i], stores[i].value("where", Codecs.STRING, "").get());
            equal(JsonValue.of(names[i]), raw.all(names[i]).get("where"));
          }
          equal(7, Store.managed().value("where", Codecs.INT, 7).get());
          equal(Optional.empty(), Store.managed().optional("where", Codecs.INT).get());
        });
    contract.rule(
        "an invalid value is refused with every violation",
        raw -> {
          NOTE.set(Note.of("tea"));
          fails(
              ValidationException.class,
              () -> NOTE.set(Note.of(" ", "a", "far too long")),
              "title: ",
              "tags[1]: ");
          fails(ValidationException.class, () -> NOTE.update(note -> Note.of("")), "title: ");
          equal(Note.of("tea"), NOTE.get());
        });
    contract.rule(
        "an update returns what it stored, and stores nothing if it throws",
        raw -> {
          equal(5, COUNT.update(n -> n + 5));
          fails(
              ArithmeticException.class,
              () ->
                  COUNT.update(
                      n -> {
                        throw new ArithmeticException("no");
                      }),
              "no");
          equal(6, COUNT.update(n -> n + 1));
          raw.holds("{'count':6}");
        });
    contract.rule(
        "an empty optional is no item, and a null is one",
        raw -> {
          StoredValue<Optional<String>> name = Store.local().optional("name", Codecs.STRING);
          name.set(Optional.of("Ada"));
          equal(Optional.of("Ada"), name.get());
          name.set(Optional.empty());
          raw.holds("{}");
          StoredValue<@Nullable String> nullable =
              Store.local().value("name", Codecs.nullable(Codecs.STRING), "default");
          nullable.set(null);
          equal(null, nullable.get());
          raw.holds("{'name':null}");
        });
    contract.rule(
        "an initial value is computed once and stored",
        raw -> {
          int[] runs = {0};
          StoredValue<Integer> first =
              Store.local().valueWithInitial("first", Codecs.INT, () -> 40 + ++runs[0]);
          atOnce(10, i -> equal(41, first.get()));
          raw.holds("{'first':41}");
          first.remove();
          equal(142, first.update(n -> n + 100));
          equal(2, runs[0]);
        });
    contract.rule(
        "a watcher sees each change in order until it is closed",
        raw -> {
          List<String> seen = new ArrayList<>();
          List<Integer> control = new ArrayList<>();
          Subscription watching =
              COUNT.watch(
                  change ->
                      seen.add(
                          change.previous() + ">" + change.current() + " " + change.isRemoval()));
          Subscription controlling = COUNT.watch(change -> control.add(change.current()));
          COUNT.set(1);
          OTHER.set(9);
          raw.put("{'count':2}");
          COUNT.remove();
          eventually(3, seen::size);
          watching.close();
          COUNT.set(3);
          eventually(List.of(1, 2, 0, 3), () -> control);
          controlling.close();
          equal(List.of("0>1 false", "1>2 false", "2>0 true"), seen);
        });
    contract.rule(
        "a watcher may write",
        raw -> {
          Subscription mirroring = COUNT.watch(change -> OTHER.update(n -> n + change.current()));
          COUNT.update(n -> 4);
          eventually(4, OTHER::get);
          mirroring.close();
        });
    contract.rule(
        "a key that could not be kept apart is refused",
        raw -> {
          Store store = Store.local();
          fails(
              IllegalArgumentException.class,
              () -> store.value("$samovar/x", Codecs.INT, 0),
              "reserved");
          fails(IllegalArgumentException.class, () -> store.map("a/b", Codecs.INT), "slash");
          fails(ValidationException.class, () -> store.value("\ud800", Codecs.INT, 0), "surrogate");
          fails(ValidationException.class, () -> NOTES.put("\ud800", Note.of("tea")), "surrogate");
          fails(ValidationException.class, () -> store.value("a\0b", Codecs.INT, 0), "U+0000");
          fails(ValidationException.class, () -> NOTES.put("a\0b", Note.of("tea")), "U+0000");
          raw.holds("{}");
        });
  }
}
