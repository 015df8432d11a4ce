package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value with constraints. */
@Json
record Note(@NotBlank @Size(max = 20) String title, List<String> tags, @Nullable String body) {
  static Note titled(String title) {
    return new Note(title, List.of(), null);
  }
}
