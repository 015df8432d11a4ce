package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;

/**
 * How one use of a type looks in JSON.
 *
 * @param codec an expression of type {@code NodeCodec}
 * @param template its schema, with {@link Templates} markers for other types
 * @param kind which constraints apply
 * @param optional whether null and absence are allowed
 */
record Shape(CodeBlock codec, JsonValue template, Kind kind, boolean optional) {
  enum Kind {
    BOOLEAN,
    NUMBER,
    STRING,
    /** Some other type that is a string in JSON, such as an enum. */
    TEXTUAL,
    BYTES,
    COLLECTION,
    MAP,
    OPTIONAL,
    OWN_CODEC,
    OTHER
  }

  Shape(CodeBlock codec, JsonValue template, Kind kind) {
    this(codec, template, kind, false);
  }

  /** Whether its JSON is always a string. */
  boolean isText() {
    return template.get("type").equals(JsonValue.of("string"));
  }
}
