package dev.samovar.docs.codecs;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;

final class Meetings {
  private Meetings() {}

  interface Titled {
    @NotBlank
    String title();
  }

  @Json
  record Meeting(String title, int from, int to) implements Titled {
    @AssertTrue(message = "must not end before it starts")
    boolean isOrdered() {
      return from <= to;
    }
  }
}
