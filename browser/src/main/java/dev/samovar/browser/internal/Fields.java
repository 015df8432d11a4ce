package dev.samovar.browser.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Reads the optional fields of protocol messages. */
public final class Fields {
  private Fields() {}

  /** The text at a path of keys, or the empty string where there is none. */
  public static String text(JsonObject message, String... path) {
    JsonElement value = message;
    for (String key : path) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  /** The objects in an array field, or none where it is absent. */
  public static List<JsonObject> objects(JsonObject message, String key) {
    return message.has(key)
        ? message.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList()
        : List.of();
  }
}
