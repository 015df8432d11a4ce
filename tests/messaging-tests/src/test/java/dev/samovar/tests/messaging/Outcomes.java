package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.Violation;
import dev.samovar.messaging.InvalidMessageException;
import java.util.List;

/** Turns what an {@link Agent} reports back into a result or an exception. */
final class Outcomes {
  private Outcomes() {}

  /** Returns the result, or throws the failure. */
  static JsonValue result(Outcome outcome) {
    if (outcome.failure() == null) {
      return outcome.result();
    }
    Exception failure = failure(outcome);
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException("The call threw a declared exception.", failure);
  }

  /** Returns the failure, and fails the test if there was none. */
  static Exception failure(Outcome outcome) {
    Outcome.Failure failure = outcome.failure();
    assertThat(failure).as("the failure of a call that gave %s", outcome.result()).isNotNull();
    if (failure.existing() != null) {
      return new AlreadySaved(failure.existing(), failure.message());
    }
    if (failure.type().equals(InvalidMessageException.class.getName())) {
      return new InvalidMessageException(
          failure.message(),
          failure.violations().stream().map(v -> new Violation(v.path(), v.message())).toList());
    }
    try {
      return Class.forName(failure.type())
          .asSubclass(Exception.class)
          .getConstructor(String.class)
          .newInstance(failure.message());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("An unexpected kind of failure: " + failure, e);
    }
  }

  /** Asserts that this is an {@link InvalidMessageException}, and returns where it found fault. */
  static List<String> invalidPaths(Throwable failure) {
    assertThat(failure).isInstanceOf(InvalidMessageException.class);
    return ((InvalidMessageException) failure).violations().stream().map(Violation::path).toList();
  }
}
