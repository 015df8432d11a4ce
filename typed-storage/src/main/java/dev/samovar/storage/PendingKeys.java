package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the newest queued write to a key. A read must wait for that write, and searching the queue
 * for it would make 10,000 concurrent reads and writes take quadratic time.
 */
final class PendingKeys {
  /** A write's place in {@link #writes}, by each of its keys. */
  private final Items places = new Items();

  private final QueuedWrite[] writes;
  private int count;

  /** Indexes a queue, with room for as many writes again. */
  PendingKeys(QueuedWrite first, int size) {
    writes = new QueuedWrite[2 * size];
    for (QueuedWrite write = first; write != null; write = write.next()) {
      add(write);
    }
  }

  /** Returns false if there is no room, and a new index must be made. */
  boolean add(QueuedWrite write) {
    if (count == writes.length) {
      return false;
    }
    if (write.kind != QueuedWrite.CHORE) {
      JsonValue place = JsonValue.of(count);
      for (String key : write.keys) {
        places.put(key, place);
      }
    }
    writes[count++] = write;
    return true;
  }

  /** Returns the newest write to any of the keys. */
  @Nullable QueuedWrite newest(String[] keys) {
    int newest = placeOf(QueuedWrite.ANY_KEY);
    for (String key : keys) {
      newest = Math.max(newest, placeOf(key));
    }
    return newest < 0 ? null : writes[newest];
  }

  private int placeOf(String key) {
    JsonValue place = places.get(key);
    return place == null ? -1 : place.asInt();
  }
}
