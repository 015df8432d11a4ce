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
 * The codec of {@link Stockroom.Look}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"theme\":{\"type\":\"string\"},\"zoom\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"required\":[\"theme\",\"zoom\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Stockroom_LookCodec extends RecordCodec<Stockroom.Look> {
  /**
   * The codec.
   */
  public static final Codec<Stockroom.Look> INSTANCE = new Stockroom_LookCodec();

  private final NodeCodec<String> theme;

  private final NodeCodec<Integer> zoom;

  private Stockroom_LookCodec() {
    this.theme = Scalars.strings();
    this.zoom = Scalars.ints();
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Look\",\"type\":\"object\",\"properties\":{\"theme\":{\"type\":\"string\"},\"zoom\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"required\":[\"theme\",\"zoom\"]}");
  }

  @Override
  protected Stockroom.Look readFields(Node json, Trail trail) {
    int mark = trail.count();
    String theme = this.theme.read(json.field("theme"), trail);
    trail.at("theme");
    Integer zoom = this.zoom.read(json.field("zoom"), trail);
    trail.at("zoom");
    return trail.count() == mark ? new Stockroom.Look(theme, (int) zoom) : null;
  }

  @Override
  protected void writeFields(Stockroom.Look value, Node json, Trail trail) {
    json.field("theme", this.theme.writeAny(value.theme(), trail));
    trail.at("theme");
    json.field("zoom", this.zoom.writeAny(value.zoom(), trail));
    trail.at("zoom");
  }
}
