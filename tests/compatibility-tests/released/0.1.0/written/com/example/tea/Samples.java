package com.example.tea;

import dev.samovar.codec.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The values that the program sends and stores. */
public final class Samples {
  public static final Tea TEA = tea("Sencha \u7dd1 \ud83c\udf75", tea("Assam", null));

  private Samples() {}

  static Tea tea(String name, @Nullable Tea pairsWith) {
    return new Tea(
        name,
        new Tea.Origin("JP", "https://shop.test/tea?a=1", "ada@shop.test", "Ada", 40),
        new Tea.Numbers(true, (byte) -26, (short) 1200, 80, 9007199254740991L, 2.5f, 0.35, 'M'),
        Instant.ofEpochMilli(1772357400250L),
        Duration.ofMillis(90_500),
        UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
        new byte[] {0, -1, 127, 4},
        JsonValue.parse("{\"any\": [1, null, \"<b>\"]}"),
        List.of("grassy", "sweet"),
        Set.of(Tea.Kind.BLACK),
        Map.of(Tea.Grade.LEAF, 12),
        pairsWith == null ? Optional.empty() : Optional.of("Line one\nand \"two\""),
        pairsWith,
        new Colour(0x88aa33),
        "Drink up",
        new Step.Sequence(List.of(new Step.Pour(200), new Step.Rest())),
        new Box<>("tin", List.of("bag")),
        pairsWith == null ? new Outcome.Bad<>("untasted") : new Outcome.Good<>(9));
  }
}
