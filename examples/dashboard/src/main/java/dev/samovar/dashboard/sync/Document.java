package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import org.jspecify.annotations.Nullable;

/**
 * A record's document in Firestore.
 *
 * @param copy null if the document is missing or damaged
 * @param updateTime null if it is missing
 * @param syncedAt the server's time of the last write, by which downloads are ordered
 */
record Document(String key, @Nullable Copy copy, @Nullable String updateTime, JsonValue syncedAt) {
  static final String SYNCED_AT = "syncedAt";

  /** Grows when older releases can no longer merge what newer ones write. */
  private static final String FORMAT = "1";

  static Document missing(String name) {
    return new Document(keyOf(name), null, null, JsonValue.NULL);
  }

  static Document parse(JsonValue json) throws SyncException {
    String key = keyOf(json.get("name").asString());
    JsonValue fields = json.get("fields");
    JsonValue format = fields.get("format").get("integerValue");
    if (format.isString() && !format.asString().equals(FORMAT)) {
      throw new SyncException(Problem.NEWER_VERSION, key);
    }
    return new Document(
        key,
        copyIn(key, fields),
        json.get("updateTime").asString(),
        fields.get(SYNCED_AT).get("timestampValue"));
  }

  /** Records are JSON text, since Firestore's typed values would only have to be mapped back. */
  static JsonValue fieldsOf(Copy copy) {
    return JsonValue.object()
        .put("format", single("integerValue", FORMAT))
        .put("record", single("stringValue", copy.value().toString()))
        .put("stamps", single("stringValue", Copy.STAMPS.stringify(copy.stamps())))
        .build();
  }

  /** An object with one field, of which Firestore's JSON has many. */
  static JsonValue single(String field, String value) {
    return JsonValue.object().put(field, value).build();
  }

  private static @Nullable Copy copyIn(String key, JsonValue fields) {
    try {
      Copy copy =
          new Copy(
              JsonValue.parse(fields.get("record").get("stringValue").asString()),
              Copy.STAMPS.parse(fields.get("stamps").get("stringValue").asString()));
      return Records.isValid(key, copy) ? copy : null;
    } catch (ValidationException damaged) {
      return null;
    }
  }

  private static String keyOf(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
