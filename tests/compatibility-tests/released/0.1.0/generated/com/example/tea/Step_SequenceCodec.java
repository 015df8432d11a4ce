package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;
import java.util.List;

/**
 * The codec of {@link Step.Sequence}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"steps\":{\"type\":\"array\",\"items\":{\"samovar:type\":\"com.example.tea.Step\",\"samovar:arguments\":[]}}},\"required\":[\"steps\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Step_SequenceCodec extends RecordCodec<Step.Sequence> {
  /**
   * The codec.
   */
  public static final Codec<Step.Sequence> INSTANCE = new Step_SequenceCodec();

  private final NodeCodec<List<Step>> steps;

  private Step_SequenceCodec() {
    this.steps = Containers.list((NodeCodec<Step>) StepCodec.INSTANCE);
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Sequence\",\"type\":\"object\",\"properties\":{\"steps\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/Step\"}}},\"required\":[\"steps\"],\"$defs\":{\"Step\":{\"anyOf\":[{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"pour\"},\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"do\",\"millilitres\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Rest\"}},\"required\":[\"do\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Sequence\"},\"steps\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/Step\"}}},\"required\":[\"do\",\"steps\"]}]}}}");
  }

  @Override
  protected Step.Sequence readFields(Node json, Trail trail) {
    int mark = trail.count();
    List<Step> steps = this.steps.read(json.field("steps"), trail);
    trail.at("steps");
    return trail.count() == mark ? new Step.Sequence(steps) : null;
  }

  @Override
  protected void writeFields(Step.Sequence value, Node json, Trail trail) {
    json.field("steps", this.steps.writeAny(value.steps(), trail));
    trail.at("steps");
  }
}
