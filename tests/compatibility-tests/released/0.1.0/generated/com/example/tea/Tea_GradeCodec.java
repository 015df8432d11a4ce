package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.EnumCodec;
import dev.samovar.codec.internal.SchemaTemplate;

/**
 * The codec of {@link Tea.Grade}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"string\",\"enum\":[\"LEAF\",\"DUST\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Tea_GradeCodec {
  /**
   * The codec.
   */
  public static final Codec<Tea.Grade> INSTANCE = new EnumCodec<>(new Tea.Grade[] {Tea.Grade.LEAF,
      Tea.Grade.DUST}, "LEAF", "DUST");

  private Tea_GradeCodec() {
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Grade\",\"type\":\"string\",\"enum\":[\"LEAF\",\"DUST\"]}");
  }
}
