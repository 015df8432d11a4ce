package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.Violation;
import dev.samovar.messaging.InvalidMessageException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a command or a call ended. The test turns a failure back into its exception. */
@Json
record Outcome(JsonValue result, @Nullable Failure failure) {
  /**
   * An exception.
   *
   * @param violations those of an {@link InvalidMessageException}
   * @param existing the note of an {@link AlreadySaved}
   */
  @Json
  record Failure(
      String type, @Nullable String message, List<Breach> violations, @Nullable Note existing) {}

  /** A {@link Violation}, which has no codec. */
  @Json
  record Breach(String path, String message) {}

  static Outcome of(Async.Task<JsonValue> task) {
    try {
      return new Outcome(task.call(), null);
    } catch (Exception e) {
      List<Breach> violations = new ArrayList<>();
      if (e instanceof InvalidMessageException invalid) {
        invalid.violations().forEach(v -> violations.add(new Breach(v.path(), v.message())));
      }
      Note existing = e instanceof AlreadySaved saved ? saved.existing() : null;
      return new Outcome(
          JsonValue.NULL,
          new Failure(e.getClass().getName(), e.getMessage(), violations, existing));
    }
  }
}
