package dev.samovar.dashboard.sync;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One side's version of a project or resource, with the time of the last edit of each cell. A cell
 * is a field, such as {@code title}, or an item of a list, such as {@code tags/java}.
 *
 * @param value the record as JSON, which is JSON's null once it is deleted
 * @param stamps epoch milliseconds by cell, and for {@link #EXISTS} and {@link #REST}
 */
record Copy(JsonValue value, Map<String, Long> stamps) {
  static final Codec<Map<String, Long>> STAMPS = Codecs.map(Codecs.LONG);

  /** When the record was last created, deleted or restored. */
  static final String EXISTS = "!";

  /** The age of the cells that have no stamp of their own. */
  static final String REST = "*";

  /** The field in which a record keeps its newest stamp, so that the next edit can beat it. */
  static final String CHANGED_AT = "changedAt";

  boolean isDeleted() {
    return value.isNull();
  }

  /** The values of the cells, list items in their order. */
  Map<String, JsonValue> cells() {
    Map<String, JsonValue> cells = new LinkedHashMap<>();
    for (String field : value.keys()) {
      JsonValue content = value.get(field);
      if (content.isArray()) {
        for (JsonValue item : content.asList()) {
          cells.put(cellOf(field, item), item);
        }
      } else if (!content.isNull() && !field.equals(CHANGED_AT)) {
        cells.put(field, content);
      }
    }
    return cells;
  }

  /** A to-do is known by its id, a link by its address and a tag by its text. */
  static String cellOf(String list, JsonValue item) {
    JsonValue identity = item.isString() ? item : item.get(item.has("id") ? "id" : "url");
    return list + "/" + identity.asString();
  }

  /** When a cell was given its content. One that was never filled in claims nothing: -1. */
  long stamp(String cell, @Nullable JsonValue content) {
    Long stamp = stamps.get(cell);
    if (stamp != null) {
      return stamp;
    }
    return content == null || content.equals(JsonValue.of("")) ? -1 : stamps.getOrDefault(REST, 0L);
  }

  /** The newest stamp but for that of one cell. */
  long newestExcept(String ignored) {
    long newest = 0;
    for (Map.Entry<String, Long> stamp : stamps.entrySet()) {
      if (!stamp.getKey().equals(ignored)) {
        newest = Math.max(newest, stamp.getValue());
      }
    }
    return newest;
  }
}
