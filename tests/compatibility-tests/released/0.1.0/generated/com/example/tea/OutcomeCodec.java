package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.UnionCodec;

/**
 * The codec of {@link Outcome}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"anyOf\":[{\"samovar:type\":\"com.example.tea.Outcome.Good\",\"samovar:arguments\":[{\"samovar:parameter\":0}],\"samovar:tag\":[\"type\",\"Good\"]},{\"samovar:type\":\"com.example.tea.Outcome.Bad\",\"samovar:arguments\":[{\"samovar:parameter\":0}],\"samovar:tag\":[\"type\",\"Bad\"]}]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class OutcomeCodec<T> extends UnionCodec<Outcome<T>> {
  private final NodeCodec<T> codecOfT;

  private OutcomeCodec(NodeCodec<T> codecOfT) {
    super("type", "Good", "Bad");
    this.codecOfT = codecOfT;
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Outcome\",\"anyOf\":[{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Good\"},\"value\":{}},\"required\":[\"type\",\"value\"]},{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Bad\"},\"reason\":{\"type\":\"string\"}},\"required\":[\"type\",\"reason\"]}]}");
  }

  /**
   * Returns the codec, given one for each type argument.
   */
  public static <T> Codec<Outcome<T>> of(Codec<T> codecOfT) {
    return new OutcomeCodec<>(NodeCodec.from(codecOfT));
  }

  @Override
  protected int indexOf(Outcome<T> value) {
    if (value instanceof Outcome.Good) {
      return 0;
    }
    if (value instanceof Outcome.Bad) {
      return 1;
    }
    throw new IllegalStateException("Recompile Outcome");
  }

  @Override
  protected Codec<?> codecAt(int index) {
    return switch (index) {
      case 0 -> Outcome_GoodCodec.of(codecOfT);
      default -> Outcome_BadCodec.of(codecOfT);
    };
  }
}
