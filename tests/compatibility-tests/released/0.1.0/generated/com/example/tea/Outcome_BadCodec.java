package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Outcome.Bad}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"reason\":{\"type\":\"string\"}},\"required\":[\"reason\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Outcome_BadCodec<T> extends RecordCodec<Outcome.Bad<T>> {
  private final NodeCodec<String> reason;

  private Outcome_BadCodec(NodeCodec<T> codecOfT) {
    this.reason = Scalars.strings();
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Bad\",\"type\":\"object\",\"properties\":{\"reason\":{\"type\":\"string\"}},\"required\":[\"reason\"]}");
  }

  /**
   * Returns the codec, given one for each type argument.
   */
  public static <T> Codec<Outcome.Bad<T>> of(Codec<T> codecOfT) {
    return new Outcome_BadCodec<>(NodeCodec.from(codecOfT));
  }

  @Override
  protected Outcome.Bad<T> readFields(Node json, Trail trail) {
    int mark = trail.count();
    String reason = this.reason.read(json.field("reason"), trail);
    trail.at("reason");
    return trail.count() == mark ? new Outcome.Bad<T>(reason) : null;
  }

  @Override
  protected void writeFields(Outcome.Bad<T> value, Node json, Trail trail) {
    json.field("reason", this.reason.writeAny(value.reason(), trail));
    trail.at("reason");
  }
}
