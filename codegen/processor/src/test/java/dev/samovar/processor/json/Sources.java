package dev.samovar.processor.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.processor.Compilation;

/** Shortens the examples in these tests. */
final class Sources {
  /** All on the first line, so that an example's own line numbers hold. */
  private static final String IMPORTS =
      "import dev.samovar.codec.*; import jakarta.validation.constraints.*; import java.util.*;"
          + " import org.jspecify.annotations.Nullable; ";

  private Sources() {}

  static String in(String packageName, String source) {
    return "package " + packageName + "; " + IMPORTS + source;
  }

  @SuppressWarnings("unchecked")
  static Codec<Object> codec(Compilation compilation, String className) {
    try {
      return (Codec<Object>) compilation.load(className).getField("INSTANCE").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static JsonValue schema(Compilation compilation, String typeName) {
    assertThat(compilation.errors()).isEmpty();
    return JsonValue.parse(
        compilation.resource("META-INF/samovar/schemas/" + typeName + ".schema.json"));
  }

  /** Reads JSON written with single quotes. */
  static JsonValue json(String text) {
    return JsonValue.parse(text.replace('\'', '"'));
  }
}
