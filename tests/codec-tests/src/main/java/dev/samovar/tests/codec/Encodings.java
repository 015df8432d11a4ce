package dev.samovar.tests.codec;

import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Encodes Java values that no JSON decodes to. */
final class Encodings {
  private Encodings() {}

  @SuppressWarnings("NullAway") // Some pass null on purpose.
  static JsonValue named(String name) {
    return switch (name) {
      case "NaN" -> Codecs.DOUBLE.encode(Double.NaN);
      case "infinity" -> Codecs.list(Codecs.DOUBLE).encode(List.of(1.0, Double.NEGATIVE_INFINITY));
      case "negative zero" -> Codecs.DOUBLE.encode(-0.0);
      case "raw NaN" -> JsonValue.of(Double.NaN);
      case "largest long" -> Codecs.LONG.encode((1L << 53) - 1);
      case "long at 2^53" -> Codecs.LONG.encode(1L << 53);
      case "raw long" -> JsonValue.object().put("id", Long.MIN_VALUE).build();
      case "lone surrogate" -> Codecs.STRING.encode("tea \uD83E\uDED6".substring(0, 5));
      case "lone surrogate key" ->
          Codecs.map(Codecs.INT).encode(Map.of("\uD83E\uDED6".substring(1), 1));
      case "nulls" ->
          PageCodec.INSTANCE.encode(new Page(null, "u", 0, Arrays.asList("a", null), null));
      case "constraints" ->
          PageCodec.INSTANCE.encode(new Page(" ", "u", 0, List.of("a", "b", "c".repeat(57)), null));
      case "cycle" -> cycle();
      case "null in nullable" -> Codecs.nullable(Codecs.JSON).encode(JsonValue.NULL);
      case "nested optional" ->
          Codecs.optional(Codecs.optional(Codecs.INT)).encode(Optional.of(Optional.empty()));
      case "year 10000" -> Codecs.instant().encode(Instant.ofEpochSecond(253_402_300_800L));
      case "endless" -> Codecs.duration().encode(Duration.ofSeconds(Long.MIN_VALUE));
      case "own codec" -> RangeCodec.INSTANCE.encode(new Range(0, 0, List.of(), "\uD83E\uDED6"));
      case "__proto__" ->
          JsonValue.object().put("__proto__", 1).build().toBuilder().put("a", 2).build();
      case "schema" -> LevelCodec.schema();
      default -> throw new IllegalArgumentException("No encoding called " + name);
    };
  }

  private static JsonValue cycle() {
    List<Shape> members = new ArrayList<>();
    Shape group = new Shape.Group(members);
    members.add(group);
    members.add(group);
    return ShapeCodec.INSTANCE.encode(group);
  }
}
