package com.example.tea;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Positive;
import java.util.List;

/** A union that refers to itself. */
@Json(tag = "do")
public sealed interface Step {
  @Json.Name("pour")
  record Pour(@Positive int millilitres) implements Step {}

  record Rest() implements Step {}

  record Sequence(List<Step> steps) implements Step {}
}
