package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.Json;

/** Names its own codec, which is a constant. */
@Json.With(value = Colour.class, schema = "{\"type\": \"string\"}")
public record Colour(int rgb) {
  public static final Codec<Colour> INSTANCE =
      Codecs.STRING.convert(
          text -> new Colour(Integer.parseInt(text, 16)),
          colour -> Integer.toHexString(colour.rgb()));
}
