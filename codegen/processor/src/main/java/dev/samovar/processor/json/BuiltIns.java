package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.NarrowScalars;
import dev.samovar.codec.internal.RawCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.TextCodecs;
import dev.samovar.codec.internal.TimeCodecs;
import dev.samovar.processor.json.Shape.Kind;
import org.jspecify.annotations.Nullable;

/** The shapes of the types that take no arguments and need no generated codec. */
final class BuiltIns {
  static final Shape BYTES =
      new Shape(
          call(TextCodecs.class, "bytes"),
          Templates.typed("string")
              .put("contentEncoding", "base64")
              .put("pattern", "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$")
              .build(),
          Kind.BYTES);

  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  private BuiltIns() {}

  /** Takes a qualified name, that of the box for a primitive. */
  static @Nullable Shape named(String name) {
    return switch (name) {
      case "java.lang.Boolean" -> plain(call(Scalars.class, "booleans"), "boolean", Kind.BOOLEAN);
      case "java.lang.String" -> plain(call(Scalars.class, "strings"), "string", Kind.STRING);
      case "java.lang.Double" -> plain(call(Scalars.class, "doubles"), "number", Kind.NUMBER);
      case "java.lang.Integer" -> integer(call(Scalars.class, "ints"), Integer.MAX_VALUE);
      case "java.lang.Short" -> integer(call(NarrowScalars.class, "shorts"), Short.MAX_VALUE);
      case "java.lang.Byte" -> integer(call(NarrowScalars.class, "bytes"), Byte.MAX_VALUE);
      case "java.lang.Long" ->
          number(call(Scalars.class, "longs"), "integer", -MAX_SAFE_INTEGER, MAX_SAFE_INTEGER);
      case "java.lang.Float" ->
          number(
              call(NarrowScalars.class, "floats"),
              "number",
              -NarrowScalars.MAX_FLOAT,
              NarrowScalars.MAX_FLOAT);
      case "java.lang.Character" ->
          text(call(NarrowScalars.class, "chars"), null, "^[\\x00-\uFFFF]$");
      case "java.time.Instant" ->
          text(call(TimeCodecs.class, "instants"), "date-time", TimeCodecs.INSTANT_PATTERN);
      case "java.time.Duration" ->
          text(call(TimeCodecs.class, "durations"), null, TimeCodecs.DURATION_PATTERN);
      case "java.util.UUID" ->
          text(call(TextCodecs.class, "uuids"), "uuid", TextCodecs.UUID_PATTERN);
      case "dev.samovar.codec.JsonValue" ->
          new Shape(CodeBlock.of("new $T()", RawCodec.class), Templates.ANY, Kind.OTHER);
      default -> null;
    };
  }

  private static CodeBlock call(Class<?> owner, String method) {
    return CodeBlock.of("$T.$L()", owner, method);
  }

  private static Shape plain(CodeBlock codec, String type, Kind kind) {
    return new Shape(codec, Templates.typed(type).build(), kind);
  }

  private static Shape integer(CodeBlock codec, double max) {
    return number(codec, "integer", -max - 1, max);
  }

  private static Shape number(CodeBlock codec, String type, double min, double max) {
    JsonValue schema = Templates.typed(type).put("minimum", min).put("maximum", max).build();
    return new Shape(codec, schema, Kind.NUMBER);
  }

  private static Shape text(CodeBlock codec, @Nullable String format, String pattern) {
    JsonValue.Builder schema = Templates.typed("string");
    if (format != null) {
      schema.put("format", format);
    }
    return new Shape(codec, schema.put("pattern", pattern).build(), Kind.TEXTUAL);
  }
}
