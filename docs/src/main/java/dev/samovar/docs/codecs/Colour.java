package dev.samovar.docs.codecs;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.Json;

@Json.With(value = Colour.class, schema = "{\"type\": \"string\"}")
record Colour(int rgb) {
  static final Codec<Colour> INSTANCE =
      Codecs.STRING.convert(
          text -> new Colour(Integer.parseInt(text, 16)),
          colour -> Integer.toHexString(colour.rgb()));
}
