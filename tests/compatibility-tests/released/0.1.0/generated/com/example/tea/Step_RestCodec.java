package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Step.Rest}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{},\"required\":[]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Step_RestCodec extends RecordCodec<Step.Rest> {
  /**
   * The codec.
   */
  public static final Codec<Step.Rest> INSTANCE = new Step_RestCodec();

  private Step_RestCodec() {
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Rest\",\"type\":\"object\",\"properties\":{},\"required\":[]}");
  }

  @Override
  protected Step.Rest readFields(Node json, Trail trail) {
    int mark = trail.count();
    return trail.count() == mark ? new Step.Rest() : null;
  }

  @Override
  protected void writeFields(Step.Rest value, Node json, Trail trail) {
  }
}
