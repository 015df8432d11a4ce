package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.UnionCodec;

/**
 * The codec of {@link Step}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"anyOf\":[{\"samovar:type\":\"com.example.tea.Step.Pour\",\"samovar:arguments\":[],\"samovar:tag\":[\"do\",\"pour\"]},{\"samovar:type\":\"com.example.tea.Step.Rest\",\"samovar:arguments\":[],\"samovar:tag\":[\"do\",\"Rest\"]},{\"samovar:type\":\"com.example.tea.Step.Sequence\",\"samovar:arguments\":[],\"samovar:tag\":[\"do\",\"Sequence\"]}]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class StepCodec extends UnionCodec<Step> {
  /**
   * The codec.
   */
  public static final Codec<Step> INSTANCE = new StepCodec();

  private StepCodec() {
    super("do", "pour", "Rest", "Sequence");
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Step\",\"anyOf\":[{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"pour\"},\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"do\",\"millilitres\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Rest\"}},\"required\":[\"do\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Sequence\"},\"steps\":{\"type\":\"array\",\"items\":{\"$ref\":\"#\"}}},\"required\":[\"do\",\"steps\"]}]}");
  }

  @Override
  protected int indexOf(Step value) {
    if (value instanceof Step.Pour) {
      return 0;
    }
    if (value instanceof Step.Rest) {
      return 1;
    }
    if (value instanceof Step.Sequence) {
      return 2;
    }
    throw new IllegalStateException("Recompile Step");
  }

  @Override
  protected Codec<?> codecAt(int index) {
    return switch (index) {
      case 0 -> Step_PourCodec.INSTANCE;
      case 1 -> Step_RestCodec.INSTANCE;
      default -> Step_SequenceCodec.INSTANCE;
    };
  }
}
