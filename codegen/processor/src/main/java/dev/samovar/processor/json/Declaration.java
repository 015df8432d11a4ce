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

  record OfRecord(
      List<Component> components, List<Getter> getters, boolean strict, JsonValue template)
      implements Declaration {}

  record OfUnion(String tag, List<Variant> variants, JsonValue template) implements Declaration {}

  /** The shape of a record's component includes its default and its description. */
  record Component(VariableElement field, String jsonName, Shape shape) {}

  /**
   * A method whose result has constraints.
   *
   * @param property its name in a violation's path
   * @param view an expression for the view of its result, with the checks
   */
  record Getter(String method, String property, CodeBlock view) {}

  record Variant(TypeElement type, String jsonName, CodeBlock codec) {}
}
