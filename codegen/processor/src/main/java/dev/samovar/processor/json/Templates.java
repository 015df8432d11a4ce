package dev.samovar.processor.json;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Builds templates: JSON Schemas in which markers stand for other {@code @Json} types and for type
 * parameters, until {@link SchemaLinker} replaces them. Compiled codecs carry templates, so the
 * markers' names must not change.
 */
final class Templates {
  static final JsonValue ANY = JsonValue.object().build();
  static final String TYPE = "samovar:type";
  static final String ARGUMENTS = "samovar:arguments";
  static final String PARAMETER = "samovar:parameter";

  /** Beside {@link #TYPE}, for a record of a union: the tag's field and its value. */
  static final String TAG = "samovar:tag";

  /** In the part of a schema that comes from constraints which are waived for stored data. */
  static final String WAIVABLE = "samovar:waivable";

  private static final JsonValue NULL_TYPE = JsonValue.of("null");

  private Templates() {}

  static JsonValue.Builder typed(String type) {
    return JsonValue.object().put("type", type);
  }

  static JsonValue strings(Collection<String> values) {
    return JsonValue.array(values.stream().map(JsonValue::of).toList());
  }

  static JsonValue parameter(int index) {
    return JsonValue.object().put(PARAMETER, index).build();
  }

  static JsonValue reference(TypeElement type, List<JsonValue> arguments) {
    return JsonValue.object()
        .put(TYPE, type.getQualifiedName().toString())
        .put(ARGUMENTS, JsonValue.array(arguments))
        .build();
  }

  /** Refers to a type on its own, where a type parameter may be anything. */
  static JsonValue ofDeclared(TypeElement type) {
    return reference(type, Collections.nCopies(type.getTypeParameters().size(), ANY));
  }

  static JsonValue described(JsonValue template, Element element) {
    Json.Description description = element.getAnnotation(Json.Description.class);
    return description == null
        ? template
        : template.toBuilder().put("description", description.value()).build();
  }

  static JsonValue orNull(JsonValue template) {
    boolean typeDecides =
        template.get("type").isString()
            && Stream.of("enum", "const", "allOf", "anyOf", "oneOf", "not")
                .noneMatch(template::has);
    return typeDecides
        ? template.toBuilder().put("type", JsonValue.array(template.get("type"), NULL_TYPE)).build()
        : JsonValue.object().put("anyOf", JsonValue.array(template, typed("null").build())).build();
  }

  /** Whether a schema came from {@link #orNull}. */
  static boolean isOrNull(JsonValue schema) {
    return schema.get("type").get(1).equals(NULL_TYPE)
        || schema.get("anyOf").get(1).get("type").equals(NULL_TYPE);
  }

  /** Adds a keyword. If it is there already, both values must hold. */
  static JsonValue restrict(JsonValue template, String keyword, JsonValue value) {
    JsonValue.Builder result = template.toBuilder();
    JsonValue old = template.get(keyword);
    if (old.isNull()) {
      result.put(keyword, value);
    } else if (old.isNumber()) {
      boolean lower = keyword.startsWith("min") || keyword.equals("exclusiveMinimum");
      result.put(keyword, lower == (value.asDouble() > old.asDouble()) ? value : old);
    } else {
      return and(template, JsonValue.object().put(keyword, value).build());
    }
    return result.build();
  }

  /** Adds the keywords of constraints that are waived for stored data. */
  static JsonValue withWaivable(JsonValue template, JsonValue keywords) {
    return and(template, keywords.toBuilder().put(WAIVABLE, true).build());
  }

  /** Refuses null after all, except in stored data. */
  static JsonValue withoutNull(JsonValue template) {
    return template.toBuilder().put("not", typed("null").put(WAIVABLE, true).build()).build();
  }

  /** Whether a template, or the schema made of it, came from {@link #withoutNull}. */
  static boolean isWithoutNull(JsonValue schema) {
    return schema.get("not").get("type").equals(NULL_TYPE);
  }

  private static JsonValue and(JsonValue template, JsonValue keywords) {
    List<JsonValue> all = new ArrayList<>(listAt(template, "allOf"));
    all.add(keywords);
    return template.toBuilder().put("allOf", JsonValue.array(all)).build();
  }

  static List<JsonValue> listAt(JsonValue schema, String keyword) {
    return schema.get(keyword).isArray() ? schema.get(keyword).asList() : List.of();
  }
}
