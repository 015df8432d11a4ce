package dev.samovar.docs.codecs;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Positive;
import java.util.List;

@Json(tag = "kind")
sealed interface Shape {
  @Json.Name("circle")
  record Circle(@Positive double radius) implements Shape {}

  record Group(List<Shape> members) implements Shape {}
}
