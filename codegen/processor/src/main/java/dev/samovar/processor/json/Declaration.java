package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** A {@code @Json} type, read and found sound. */
sealed interface Declaration {
  JsonValue template();

  record OfEnum(CodeBlock codec, JsonValue template) implements Declaration {}

  record OfRecord(List<Component> components, boolean strict, JsonValue template)
      implements Declaration {}

  record OfUnion(String tag, List<Variant> variants, JsonValue template) implements Declaration {}

  /** The shape of a record's component includes its default and its description. */
  record Component(VariableElement field, String jsonName, Shape shape) {}

  record Variant(TypeElement type, String jsonName, CodeBlock codec) {}
}
