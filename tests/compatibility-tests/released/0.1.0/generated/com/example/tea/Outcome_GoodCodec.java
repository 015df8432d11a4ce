package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Outcome.Good}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"value\":{\"samovar:parameter\":0}},\"required\":[\"value\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Outcome_GoodCodec<T> extends RecordCodec<Outcome.Good<T>> {
  private final NodeCodec<T> value;

  private Outcome_GoodCodec(NodeCodec<T> codecOfT) {
    this.value = codecOfT;
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Good\",\"type\":\"object\",\"properties\":{\"value\":{}},\"required\":[\"value\"]}");
  }

  /**
   * Returns the codec, given one for each type argument.
   */
  public static <T> Codec<Outcome.Good<T>> of(Codec<T> codecOfT) {
    return new Outcome_GoodCodec<>(NodeCodec.from(codecOfT));
  }

  @Override
  protected Outcome.Good<T> readFields(Node json, Trail trail) {
    int mark = trail.count();
    T value = this.value.read(json.field("value"), trail);
    trail.at("value");
    return trail.count() == mark ? new Outcome.Good<T>(value) : null;
  }

  @Override
  protected void writeFields(Outcome.Good<T> value, Node json, Trail trail) {
    json.field("value", this.value.writeAny(value.value(), trail));
    trail.at("value");
  }
}
