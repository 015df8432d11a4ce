package dev.samovar.processor.json;

import dev.samovar.codec.JsonValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Turns a template into a self-contained JSON Schema, with each record once under {@code $defs}.
 */
final class SchemaLinker {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";
  private static final Set<String> DATA_KEYWORDS = Set.of("default", "const", "enum", "examples");

  /** A type such as {@code Nest<T>(Nest<List<T>> next)} has no finite schema, so it is cut. */
  private static final int MAX_EXPANSIONS = 6;

  private final Function<String, JsonValue> templates;
  private final boolean waive;
  private final Map<JsonValue, String> pointers = new HashMap<>();
  private final Map<String, JsonValue> definitions = new LinkedHashMap<>();
  private final Deque<String> expanding = new ArrayDeque<>();

  /** Takes whether to leave out the constraints that are waived for stored data. */
  SchemaLinker(Function<String, JsonValue> templates, boolean waive) {
    this.templates = templates;
    this.waive = waive;
  }

  JsonValue link(JsonValue template) {
    JsonValue.Builder document = JsonValue.object().put("$schema", DIALECT);
    if (template.has(Templates.TYPE) && template.size() == 2) {
      JsonValue instance = instance(template, List.of());
      pointers.put(instance, "#");
      document.put("title", simpleName(instance));
      putAll(document, expand(instance));
    } else {
      putAll(document, walk(template, List.of()));
    }
    if (!definitions.isEmpty()) {
      JsonValue.Builder all = JsonValue.object();
      definitions.forEach(all::put);
      document.put("$defs", all.build());
    }
    return document.build();
  }

  private JsonValue walk(JsonValue template, List<JsonValue> arguments) {
    if (template.isArray()) {
      return JsonValue.array(template.asList().stream().map(e -> walk(e, arguments)).toList());
    }
    if (!template.isObject()) {
      return template;
    }
    if (waive && template.has(Templates.WAIVABLE)) {
      return Templates.ANY;
    }
    if (template.has(Templates.TAG)) {
      return tagged(expand(instance(template, arguments)), template.get(Templates.TAG));
    }
    JsonValue.Builder result = JsonValue.object();
    if (template.has(Templates.PARAMETER)) {
      putAll(result, argument(template.get(Templates.PARAMETER), arguments));
    } else if (template.has(Templates.TYPE)) {
      result.put("$ref", pointer(instance(template, arguments)));
    }
    for (String keyword : template.keys()) {
      JsonValue value = template.get(keyword);
      if (keyword.equals("properties") && value.isObject()) {
        JsonValue.Builder properties = JsonValue.object();
        value.keys().forEach(name -> properties.put(name, walk(value.get(name), arguments)));
        result.put(keyword, properties.build());
      } else if (keyword.equals("required") && value.isArray()) {
        result.put(keyword, required(template, arguments));
      } else if (keyword.equals("not") && value.has(Templates.WAIVABLE)) {
        if (dropsNull(template, arguments)) {
          result.put(keyword, walk(value, arguments));
        }
      } else if (!keyword.startsWith("samovar:")) {
        result.put(keyword, DATA_KEYWORDS.contains(keyword) ? value : walk(value, arguments));
      }
    }
    return result.build();
  }

  private static JsonValue argument(JsonValue index, List<JsonValue> arguments) {
    return index.asInt() < arguments.size() ? arguments.get(index.asInt()) : Templates.ANY;
  }

  /** Whether a constraint refuses the null that the value's type would allow. */
  private boolean dropsNull(JsonValue template, List<JsonValue> arguments) {
    JsonValue parameter = template.get(Templates.PARAMETER);
    return !waive
        && template.get("not").has(Templates.WAIVABLE)
        && (parameter.isNull() || Templates.isOrNull(argument(parameter, arguments)));
  }

  /**
   * A component of type {@code T} may be absent where {@code T} is nullable, and a nullable one may
   * not be absent where a constraint refuses null.
   */
  private JsonValue required(JsonValue template, List<JsonValue> arguments) {
    JsonValue properties = template.get("properties");
    Set<JsonValue> names = new LinkedHashSet<>();
    for (JsonValue name : template.get("required").asList()) {
      JsonValue parameter = properties.get(name.asString()).get(Templates.PARAMETER);
      JsonValue type = parameter.isNull() ? Templates.ANY : argument(parameter, arguments);
      if (!Templates.isOrNull(type) || Templates.isWithoutNull(type)) {
        names.add(name);
      }
    }
    for (String name : properties.keys()) {
      if (dropsNull(properties.get(name), arguments) && !properties.get(name).has("default")) {
        names.add(JsonValue.of(name));
      }
    }
    return JsonValue.array(names);
  }

  /** Identifies a type with its arguments: its name, then their finished schemas. */
  private JsonValue instance(JsonValue reference, List<JsonValue> arguments) {
    return JsonValue.array(
        reference.get(Templates.TYPE), walk(reference.get(Templates.ARGUMENTS), arguments));
  }

  private String pointer(JsonValue instance) {
    String pointer = pointers.get(instance);
    if (pointer == null) {
      // A $ref is a URI, so its name keeps to ASCII.
      String base = simpleName(instance).replaceAll("\\W", "_");
      String name = base;
      for (int n = 2; definitions.containsKey(name); n++) {
        name = base + n;
      }
      pointer = "#/$defs/" + name;
      pointers.put(instance, pointer);
      definitions.put(name, Templates.ANY);
      definitions.put(name, expand(instance));
    }
    return pointer;
  }

  private JsonValue expand(JsonValue instance) {
    String type = instance.get(0).asString();
    if (Collections.frequency(expanding, type) >= MAX_EXPANSIONS) {
      return Templates.ANY;
    }
    expanding.push(type);
    JsonValue schema = walk(templates.apply(type), instance.get(1).asList());
    expanding.pop();
    return schema;
  }

  private static JsonValue tagged(JsonValue record, JsonValue tag) {
    JsonValue.Builder properties =
        JsonValue.object()
            .put(tag.get(0).asString(), Templates.typed("string").put("const", tag.get(1)).build());
    putAll(properties, record.get("properties"));
    List<JsonValue> required = new ArrayList<>(List.of(tag.get(0)));
    required.addAll(Templates.listAt(record, "required"));
    return record.toBuilder()
        .put("properties", properties.build())
        .put("required", JsonValue.array(required))
        .build();
  }

  private static String simpleName(JsonValue instance) {
    String type = instance.get(0).asString();
    return type.substring(type.lastIndexOf('.') + 1);
  }

  private static void putAll(JsonValue.Builder target, JsonValue fields) {
    fields.keys().forEach(key -> target.put(key, fields.get(key)));
  }
}
