package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.eventually;
import static dev.samovar.tests.storage.Check.fails;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Values that were stored while constraints on getters and interfaces were not checked. */
final class WaiverRules {
  private static final Span FINE = new Span(1, 2);

  /** Breaks the constraint of the getter and that of the interface. */
  private static final Span OLD = new Span(300, 200);

  private static final String OLD_JSON = "{'from':300,'to':200}";
  private static final StoredValue<Span> SPAN =
      Store.local().value("span", SpanCodec.INSTANCE, FINE);
  private static final StoredMap<Span> SPANS = Store.local().map("spans", SpanCodec.INSTANCE);

  private WaiverRules() {}

  static void addTo(Contract contract) {
    contract.rule(
        "a stored value that breaks a waived constraint is read, but not written or decoded",
        raw -> {
          String items = "{'span':" + OLD_JSON + ",'spans/a':" + OLD_JSON + "}";
          raw.put(items);
          equal(OLD, SPAN.get());
          equal(Map.of("a", OLD), SPANS.entries());
          fails(
              ValidationException.class,
              () -> SPAN.set(OLD),
              "to: at most 100",
              "ordered: must be");
          fails(ValidationException.class, () -> SPANS.put("b", new Span(2, 1)), "ordered");
          fails(
              ValidationException.class,
              () -> SpanCodec.INSTANCE.decode(Check.json(OLD_JSON)),
              "to");
          raw.holds(items);
          SPAN.set(FINE);
          SPANS.remove("a");
          raw.holds("{'span':{'from':1,'to':2}}");
        });
    contract.rule(
        "a constraint on a component is not waived",
        raw -> {
          raw.put("{'span':{'from':-1,'to':2}}");
          fails(UnreadableValueException.class, SPAN::get, "from: at least 0");
          fails(ValidationException.class, () -> SPANS.put("a", new Span(2, 1)), "ordered");
        });
    contract.rule(
        "an update gets such a value, and must mend it",
        raw -> {
          raw.put("{'span':" + OLD_JSON + "}");
          fails(
              ValidationException.class,
              () -> SPAN.update(old -> new Span(old.from(), 9)),
              "ordered");
          raw.holds("{'span':" + OLD_JSON + "}");
          equal(new Span(2, 3), SPAN.update(old -> new Span(old.to() / 100, old.from() / 100)));
        });
    contract.rule(
        "a watcher sees such a value",
        raw -> {
          List<Span> seen = new ArrayList<>();
          Subscription watching = SPAN.watch(change -> seen.add(change.current()));
          raw.put("{'span':" + OLD_JSON + "}");
          eventually(List.of(OLD), () -> seen);
          watching.close();
        });
    contract.rule(
        "such a value is migrated, and stored at the new version",
        raw -> {
          raw.put("{'v':" + OLD_JSON + "}");
          Versions<List<Span>> versions =
              Versions.of(SpanCodec.INSTANCE)
                  .then(SpanCodec.INSTANCE, span -> new Span(span.from() + 1, span.to()))
                  .then(Codecs.list(SpanCodec.INSTANCE), span -> List.of(span));
          equal(List.of(new Span(301, 200)), Store.local().value("v", versions, List.of()).get());
          raw.holds("{'v':{'$samovar':1,'version':3,'value':[{'from':301,'to':200}]}}");
        });
    contract.rule(
        "such a value is restored from a snapshot, and replaced by one without a backup",
        raw -> {
          String empty = Store.local().snapshot(SPAN);
          raw.put("{'span':" + OLD_JSON + "}");
          String snapshot = Store.local().snapshot(SPAN);
          Store.local().restore(empty, SPAN);
          raw.holds("{}");
          Store.local().restore(snapshot, SPAN);
          raw.holds("{'span':" + OLD_JSON + "}");
        });
    contract.rule(
        "the waiver reaches through containers, unions, generics and conversions",
        raw -> {
          Codec<Period> asText =
              Codecs.STRING.convert(PeriodCodec.INSTANCE::parse, PeriodCodec.INSTANCE::stringify);
          String text = Check.json("{'type':'Span','from':300,'to':200}").toString();
          raw.set(
              "local",
              "deep",
              JsonValue.object()
                  .put("k", JsonValue.array(JsonValue.object().put("content", text).build()))
                  .build());
          StoredValue<Map<String, List<Span.Box<Period>>>> deep =
              Store.local()
                  .value("deep", Codecs.map(Codecs.list(Span_BoxCodec.of(asText))), Map.of());
          equal(Map.of("k", List.of(new Span.Box<Period>(OLD))), deep.get());
          fails(
              ValidationException.class,
              () -> deep.update(same -> same),
              "[\"k\"][0].content.ordered");
        });
    contract.rule(
        "the waiver lasts while an own codec suspends, and covers no other fibre",
        raw -> {
          raw.put("{'slow':" + OLD_JSON + "}");
          Slow codec = new Slow();
          Promise<Span> reading = Async.start(Store.local().value("slow", codec, FINE)::get);
          codec.entered.promise().await();
          fails(ValidationException.class, () -> SpanCodec.INSTANCE.encode(OLD), "ordered");
          codec.released.resolve(true);
          equal(OLD, reading.await());
        });
  }

  /** Waits in the middle of decoding, as a codec that decrypts would. */
  private static final class Slow implements Codec<Span> {
    final Deferred<Boolean> entered = new Deferred<>();
    final Deferred<Boolean> released = new Deferred<>();

    @Override
    public JsonValue encode(Span value) {
      return SpanCodec.INSTANCE.encode(value);
    }

    @Override
    public Span decode(JsonValue json) {
      entered.resolve(true);
      released.promise().await();
      return SpanCodec.INSTANCE.decode(json);
    }
  }
}
