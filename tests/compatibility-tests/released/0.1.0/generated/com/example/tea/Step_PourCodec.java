package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Step.Pour}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"millilitres\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Step_PourCodec extends RecordCodec<Step.Pour> {
  /**
   * The codec.
   */
  public static final Codec<Step.Pour> INSTANCE = new Step_PourCodec();

  private final NodeCodec<Integer> millilitres;

  private Step_PourCodec() {
    this.millilitres = Checks.range(Scalars.ints(),
        4.9E-324, Double.POSITIVE_INFINITY, "more than 0", true);
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Pour\",\"type\":\"object\",\"properties\":{\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"millilitres\"]}");
  }

  @Override
  protected Step.Pour readFields(Node json, Trail trail) {
    int mark = trail.count();
    Integer millilitres = this.millilitres.read(json.field("millilitres"), trail);
    trail.at("millilitres");
    return trail.count() == mark ? new Step.Pour((int) millilitres) : null;
  }

  @Override
  protected void writeFields(Step.Pour value, Node json, Trail trail) {
    json.field("millilitres", this.millilitres.writeAny(value.millilitres(), trail));
    trail.at("millilitres");
  }
}
