package dev.samovar.tests.storage;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;

/** A record with one constraint that holds for stored data, and two that are waived for it. */
record Span(@Min(0) int from, int to) implements Period {
  @AssertTrue
  boolean isOrdered() {
    return from <= to;
  }

  /** Holds a value of any type. */
  @Json
  record Box<T>(T content) {}
}
