package dev.samovar.tests.storage;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A record with constraints. */
@Json
record Note(@NotBlank String title, List<@Size(max = 10) String> tags) {
  static Note of(String title, String... tags) {
    return new Note(title, List.of(tags));
  }
}
