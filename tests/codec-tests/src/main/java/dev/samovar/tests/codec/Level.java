package dev.samovar.tests.codec;

import dev.samovar.codec.Json;

/** An enum with a renamed constant and one that has a body. */
@Json
public enum Level {
  LOW,
  @Json.Name("mid")
  MEDIUM,
  HIGH {
    @Override
    public String toString() {
      return "very high";
    }
  }
}
