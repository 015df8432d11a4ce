package dev.samovar.browser.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.StreamSupport;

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
    // Not asList(): a project's other libraries may bring a Gson as old as 2.8.9.
    return message.get(key) instanceof JsonArray array
        ? StreamSupport.stream(array.spliterator(), false)
            .map(JsonElement::getAsJsonObject)
            .toList()
        : List.of();
  }
}
