package dev.samovar.processor.service;

import dev.samovar.codec.JsonValue;
import dev.samovar.processor.json.JsonType;
import dev.samovar.processor.service.Model.Datum;
import dev.samovar.processor.service.Model.Method;
import dev.samovar.processor.service.Model.Thrown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the template of a schema that holds for every message about one method, in either way. */
final class MethodSchema {
  private MethodSchema() {}

  static JsonValue template(Model service, Method method) {
    Map<String, JsonType> arguments = new LinkedHashMap<>();
    JsonValue.Builder messages = JsonValue.object();
    for (Model.Parameter parameter : method.parameters()) {
      if (parameter instanceof Model.Argument argument) {
        arguments.put(argument.name(), argument.json());
      } else if (parameter instanceof Model.Reports reports) {
        messages.put("progress", reports.json().template());
      }
    }
    JsonType result = method.result();
    messages
        .put("args", object(arguments))
        .put("result", result == null ? one("type", JsonValue.of("null")) : result.template());
    if (!method.exceptions().isEmpty()) {
      List<JsonValue> cases = method.exceptions().stream().map(MethodSchema::error).toList();
      messages.put("error", one("allOf", JsonValue.array(cases)));
    }
    return JsonValue.object()
        .put("title", service.name() + "." + method.name())
        .put("type", "object")
        .put("properties", messages.build())
        .build();
  }

  private static JsonValue error(Thrown thrown) {
    Map<String, JsonType> data = new LinkedHashMap<>();
    for (Datum datum : thrown.data()) {
      if (datum != null) {
        data.put(datum.name(), datum.json());
      }
    }
    JsonValue named =
        JsonValue.object()
            .put("code", one("const", JsonValue.of("declared")))
            .put("type", one("const", JsonValue.of(thrown.name())))
            .build();
    return JsonValue.object()
        .put("if", one("properties", named))
        .put("then", one("properties", one("data", object(data))))
        .build();
  }

  private static JsonValue object(Map<String, JsonType> fields) {
    JsonValue.Builder properties = JsonValue.object();
    List<JsonValue> required = new ArrayList<>();
    fields.forEach(
        (name, json) -> {
          properties.put(name, json.template());
          if (!json.optional()) {
            required.add(JsonValue.of(name));
          }
        });
    return JsonValue.object()
        .put("type", "object")
        .put("properties", properties.build())
        .put("required", JsonValue.array(required))
        .build();
  }

  private static JsonValue one(String key, JsonValue value) {
    return JsonValue.object().put(key, value).build();
  }
}
