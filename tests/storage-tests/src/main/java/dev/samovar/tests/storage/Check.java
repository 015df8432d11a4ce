package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.equal;
import static dev.samovar.tests.storage.Check.that;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Assertions and aids that also compile for the browser. */
final class Check {
  private static final int PATIENCE_MILLIS = 60_000;

  private Check() {}

  static void equal(@Nullable Object expected, @Nullable Object actual) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionError("Expected " + expected + " but got " + actual);
    }
  }

  static void that(boolean condition, String claim) {
    if (!condition) {
      throw new AssertionError("Not true: " + claim);
    }
  }

  /** Returns what the action throws, whose message must have all the parts. */
  static <E extends Exception> E fails(Class<E> type, Async.Action action, String... parts) {
    try {
      action.run();
    } catch (Exception e) {
      that(type.isInstance(e), "\"" + e.getMessage() + "\" has the expected type");
      for (String part : parts) {
        that(String.valueOf(e.getMessage()).contains(part), e.getMessage() + " has " + part);
      }
      return type.cast(e);
    }
    throw new AssertionError("Expected a failure with " + List.of(parts));
  }

  static void eventually(@Nullable Object expected, Supplier<? extends @Nullable Object> actual) {
    double end = Async.now() + PATIENCE_MILLIS;
    while (!Objects.equals(expected, actual.get()) && Async.now() < end) {
      Async.sleep(2);
    }
    equal(expected, actual.get());
  }

  /** Starts {@code count} fibres in one turn, and waits for them. */
  static void atOnce(int count, IntConsumer work) {
    List<Promise<@Nullable Void>> fibres = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      fibres.add(Async.run(() -> work.accept(index)));
    }
    Promise.all(fibres).await();
  }

  /** Parses JSON that has single quotes for double ones. */
  static JsonValue json(String text) {
    return JsonValue.parse(text.replace('\'', '"'));
  }
}
