package dev.samovar.tests.codec;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules that no schema can state: a compact constructor's, and those of users' own codecs. */
@Json
public record Range(
    int from, int to, List<Color> colors, @Nullable @Json.With(Reversed.class) String secret) {
  public Range {
    if (from > to) {
      throw new IllegalArgumentException("from must not be after to");
    }
    if (to == 13) {
      throw new ValidationException("to", "unlucky");
    }
  }

  /** Has its codec wherever it is used. */
  @Json.With(value = Color.class, schema = "{\"type\": \"string\"}")
  public record Color(int rgb) {
    public static final Codec<Color> INSTANCE =
        Codecs.STRING.convert(Color::parse, color -> "#" + Integer.toHexString(color.rgb));

    private static Color parse(String text) {
      if (!text.startsWith("#")) {
        throw new IllegalArgumentException("must start with #");
      }
      return new Color(Integer.parseInt(text.substring(1), 16));
    }
  }

  /** A codec written from scratch. It reverses UTF-16 units, and so can break a surrogate pair. */
  public static final class Reversed implements Codec<String> {
    @Override
    public JsonValue encode(String value) {
      return JsonValue.object().put("text", reverse(value)).build();
    }

    @Override
    public String decode(JsonValue json) {
      return reverse(json.get("text").asString());
    }

    private static String reverse(String text) {
      char[] chars = new char[text.length()];
      for (int i = 0; i < chars.length; i++) {
        chars[i] = text.charAt(chars.length - 1 - i);
      }
      return new String(chars);
    }
  }
}
