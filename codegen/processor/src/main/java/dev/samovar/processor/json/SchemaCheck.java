package dev.samovar.processor.json;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.JavaRegex;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a default against the keywords that this processor emits. A full validator would put
 * megabytes on every user's processor path.
 */
final class SchemaCheck {
  private final JsonValue document;
  private @Nullable String unmet;

  private SchemaCheck(JsonValue document) {
    this.document = document;
  }

  /** Returns a keyword that the value fails, as it stands in the schema, or null if it is valid. */
  static @Nullable String firstUnmet(JsonValue schema, JsonValue value) {
    SchemaCheck check = new SchemaCheck(schema);
    return check.meets(schema, value) ? null : check.unmet;
  }

  private boolean meets(JsonValue schema, JsonValue value) {
    unmet = null;
    for (String keyword : schema.keys()) {
      if (!meets(schema, keyword, value)) {
        if (unmet == null) {
          unmet = JsonValue.object().put(keyword, schema.get(keyword)).build().toString();
        }
        return false;
      }
    }
    return true;
  }

  private boolean meets(JsonValue schema, String keyword, JsonValue value) {
    JsonValue rule = schema.get(keyword);
    return switch (keyword) {
      case "$ref" -> meets(target(rule.asString()), value);
      case "type" ->
          (rule.isArray() ? rule.asList() : List.of(rule)).stream().anyMatch(t -> is(t, value));
      case "const" -> rule.equals(value);
      case "enum" -> rule.asList().contains(value);
      case "allOf" -> rule.asList().stream().allMatch(each -> meets(each, value));
      case "not" -> !(value.isNull() && Templates.isWithoutNull(schema));
      case "anyOf" -> meetsAny(rule.asList(), value);
      default -> {
        if (value.isNumber()) {
          yield !rule.isNumber() || numberMeets(keyword, rule.asDouble(), value.asDouble());
        } else if (value.isString()) {
          yield stringMeets(keyword, rule, value.asString());
        } else if (value.isArray()) {
          yield arrayMeets(keyword, rule, value.asList());
        }
        yield !value.isObject() || objectMeets(schema, keyword, value);
      }
    };
  }

  private boolean meetsAny(List<JsonValue> choices, JsonValue value) {
    String first = null;
    for (JsonValue choice : choices) {
      if (meets(choice, value)) {
        return true;
      }
      first = first == null ? unmet : first;
    }
    unmet = first;
    return false;
  }

  private JsonValue target(String pointer) {
    return pointer.equals("#")
        ? document
        : document.get("$defs").get(pointer.substring(pointer.lastIndexOf('/') + 1));
  }

  private static boolean is(JsonValue type, JsonValue value) {
    return switch (type.asString()) {
      case "null" -> value.isNull();
      case "boolean" -> value.isBoolean();
      case "integer" -> value.isNumber() && value.asDouble() % 1 == 0;
      case "number" -> value.isNumber();
      case "string" -> value.isString();
      case "array" -> value.isArray();
      default -> value.isObject();
    };
  }

  private static boolean numberMeets(String keyword, double limit, double value) {
    return switch (keyword) {
      case "minimum" -> value >= limit;
      case "maximum" -> value <= limit;
      case "exclusiveMinimum" -> value > limit;
      case "exclusiveMaximum" -> value < limit;
      default -> true;
    };
  }

  private static boolean stringMeets(String keyword, JsonValue rule, String value) {
    return switch (keyword) {
      case "minLength" -> value.codePoints().count() >= rule.asInt();
      case "maxLength" -> value.codePoints().count() <= rule.asInt();
      case "pattern" -> matches(rule.asString(), value);
      default -> true;
    };
  }

  private static boolean matches(String pattern, String value) {
    try {
      return JavaRegex.translate(pattern).matcher(value).find();
    } catch (IllegalArgumentException untranslatable) {
      // Only the schema of a user's own codec can have such a pattern, and that codec decides.
      return true;
    }
  }

  private boolean arrayMeets(String keyword, JsonValue rule, List<JsonValue> elements) {
    return switch (keyword) {
      case "minItems" -> elements.size() >= rule.asInt();
      case "maxItems" -> elements.size() <= rule.asInt();
      case "uniqueItems" -> !rule.asBoolean() || Set.copyOf(elements).size() == elements.size();
      case "items" -> elements.stream().allMatch(element -> meets(rule, element));
      default -> true;
    };
  }

  private boolean objectMeets(JsonValue schema, String keyword, JsonValue value) {
    JsonValue rule = schema.get(keyword);
    Stream<String> keys = value.keys().stream();
    return switch (keyword) {
      case "minProperties" -> value.size() >= rule.asInt();
      case "maxProperties" -> value.size() <= rule.asInt();
      case "required" -> rule.asList().stream().allMatch(name -> value.has(name.asString()));
      case "propertyNames" -> keys.allMatch(key -> meets(rule, JsonValue.of(key)));
      case "properties" -> keys.allMatch(key -> meets(rule.get(key), value.get(key)));
      case "additionalProperties" ->
          keys.filter(key -> !schema.get("properties").has(key))
              .allMatch(key -> rule.isBoolean() ? rule.asBoolean() : meets(rule, value.get(key)));
      default -> true;
    };
  }
}
