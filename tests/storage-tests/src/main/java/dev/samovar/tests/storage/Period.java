package dev.samovar.tests.storage;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Max;

/** A union whose method has a constraint. */
@Json
sealed interface Period permits Span {
  @Max(100)
  int to();
}
