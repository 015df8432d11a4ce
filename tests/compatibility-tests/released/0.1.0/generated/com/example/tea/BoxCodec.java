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
 * The codec of {@link Box}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"content\":{\"samovar:parameter\":0},\"spares\":{\"type\":\"array\",\"items\":{\"samovar:parameter\":0}}},\"required\":[\"content\",\"spares\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class BoxCodec<T> extends RecordCodec<Box<T>> {
  private final NodeCodec<T> content;

  private final NodeCodec<List<T>> spares;

  private BoxCodec(NodeCodec<T> codecOfT) {
    this.content = codecOfT;
    this.spares = Containers.list(codecOfT);
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Box\",\"type\":\"object\",\"properties\":{\"content\":{},\"spares\":{\"type\":\"array\",\"items\":{}}},\"required\":[\"content\",\"spares\"]}");
  }

  /**
   * Returns the codec, given one for each type argument.
   */
  public static <T> Codec<Box<T>> of(Codec<T> codecOfT) {
    return new BoxCodec<>(NodeCodec.from(codecOfT));
  }

  @Override
  protected Box<T> readFields(Node json, Trail trail) {
    int mark = trail.count();
    T content = this.content.read(json.field("content"), trail);
    trail.at("content");
    List<T> spares = this.spares.read(json.field("spares"), trail);
    trail.at("spares");
    return trail.count() == mark ? new Box<T>(content, spares) : null;
  }

  @Override
  protected void writeFields(Box<T> value, Node json, Trail trail) {
    json.field("content", this.content.writeAny(value.content(), trail));
    trail.at("content");
    json.field("spares", this.spares.writeAny(value.spares(), trail));
    trail.at("spares");
  }
}
