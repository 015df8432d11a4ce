package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Positive;
import java.util.List;

/** A strict union with its own tag, a nested union, and recursion. */
@Json(tag = "kind", strict = true)
public sealed interface Shape {
  @Json.Name("circle")
  record Circle(@Positive double radius) implements Shape {}

  record Blank() implements Shape {}

  sealed interface Compound extends Shape {}

  record Group(List<Shape> members) implements Compound {}

  /** Not strict, having a {@code @Json} of its own. */
  @Json
  record Labelled(String type, Shape shape) implements Compound {}
}
