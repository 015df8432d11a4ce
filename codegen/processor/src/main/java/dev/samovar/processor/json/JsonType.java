package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;

/**
 * One use of a type, with its constraints.
 *
 * @param codec an expression for a {@code Codec} of the boxed type; it builds one, so keep it
 * @param template its schema, to place in a document for {@link JsonTypes#schemaOf}
 * @param schema its self-contained JSON Schema
 * @param optional whether it is {@code @Nullable} or an {@code Optional}
 */
public record JsonType(CodeBlock codec, JsonValue template, JsonValue schema, boolean optional) {}
