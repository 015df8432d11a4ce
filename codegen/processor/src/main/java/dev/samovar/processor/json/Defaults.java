package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.internal.Adapters;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code @Json.Default}, and checks it so that a bad one fails the build and not a user. */
final class Defaults {
  private Defaults() {}

  static Shape add(Shape shape, String text) throws Refusal {
    JsonValue value;
    try {
      value = isText(shape.template()) ? JsonValue.of(text) : JsonValue.parse(text);
      Codecs.JSON.decode(value);
    } catch (ValidationException e) {
      throw new Refusal(
          "@Json.Default(\"%s\") is not usable: %s. Write JSON such as 25, true, [] or {}.",
          text, String.valueOf(e.getMessage()));
    }
    return new Shape(
        CodeBlock.of("$T.withDefault($L, $S)", Adapters.class, shape.codec(), value.toString()),
        shape.template().toBuilder().put("default", value).build(),
        shape.kind(),
        true);
  }

  private static boolean isText(JsonValue template) {
    JsonValue string = JsonValue.of("string");
    return template.get("type").equals(string)
        || template.get("type").get(0).equals(string)
        || (Templates.isOrNull(template)
            && template.has("anyOf")
            && isText(template.get("anyOf").get(0)));
  }

  static List<Refusal> check(Declaration.OfRecord record, JsonTypes types, ConstraintAudit audit) {
    List<Refusal> refusals = new ArrayList<>();
    for (Declaration.Component component : record.components()) {
      JsonValue template = component.shape().template();
      if (!template.has("default")) {
        continue;
      }
      JsonValue value = template.get("default");
      String unmet = SchemaCheck.firstUnmet(types.schemaForStoredData(template), value);
      String waivable = SchemaCheck.firstUnmet(types.schemaOf(template), value);
      if (unmet != null) {
        refusals.add(
            new Refusal(
                    "The default %s of %s does not meet %s. Give a valid value.",
                    value, component.field().getSimpleName(), unmet)
                .at(component.field()));
      } else if (waivable != null) {
        audit.warn(
            component.field(),
            String.format(
                "The default %s of %s does not meet %s, so only stored data may leave it out. Give a"
                    + " valid value.",
                value, component.field().getSimpleName(), waivable));
      }
    }
    return refusals;
  }
}
