package dev.samovar.tests.codec;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import java.util.function.Supplier;

/** What the codecs make of an input, as text that the JVM and the browser must agree on. */
public final class Verdicts {
  private Verdicts() {}

  /** Returns the codec of the type with this simple name. */
  public static Codec<?> codec(String type) {
    return switch (type) {
      case "Page" -> PageCodec.INSTANCE;
      case "Plain" -> PlainCodec.INSTANCE;
      case "Form" -> FormCodec.INSTANCE;
      case "Settings" -> SettingsCodec.INSTANCE;
      case "Shape" -> ShapeCodec.INSTANCE;
      case "Drawing" -> DrawingCodec.INSTANCE;
      case "Names" -> NamesCodec.INSTANCE;
      case "Range" -> RangeCodec.INSTANCE;
      case "Ranges" -> Codecs.map(Codecs.list(RangeCodec.INSTANCE));
      case "Member" -> MemberCodec.INSTANCE;
      case "Trip" -> TripCodec.INSTANCE;
      case "Level" -> LevelCodec.INSTANCE;
      case "Instant" -> Codecs.instant();
      case "Duration" -> Codecs.duration();
      case "JsonValue" -> Codecs.JSON;
      default -> throw new IllegalArgumentException("No codec for " + type);
    };
  }

  /** Decodes JSON text and encodes the value again, or lists the violations. */
  public static String of(String type, String text) {
    if (type.equals("encoding")) {
      return attempt(() -> Encodings.named(text));
    }
    JsonValue json;
    try {
      json = JsonValue.parse(text);
    } catch (ValidationException e) {
      // The details are the parser's own words.
      return "not JSON";
    }
    return type.equals("text") ? inspect(json) : attempt(() -> recode(codec(type), json));
  }

  private static <T> JsonValue recode(Codec<T> codec, JsonValue json) {
    return codec.encode(codec.decode(json));
  }

  private static String inspect(JsonValue json) {
    boolean equal = json.equals(JsonValue.parse(json.toString()));
    return json.toPrettyString() + json.keys() + json.size() + equal + json.hashCode();
  }

  private static String attempt(Supplier<JsonValue> action) {
    try {
      return action.get().toString();
    } catch (ValidationException e) {
      StringBuilder text = new StringBuilder();
      for (Violation violation : e.violations()) {
        text.append(text.length() == 0 ? "" : " | ").append(violation);
      }
      return text.toString();
    }
  }
}
