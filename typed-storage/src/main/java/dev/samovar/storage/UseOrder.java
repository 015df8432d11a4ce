package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;

/**
 * A bounded map's order of use while one batch runs. Rewriting the order item for each write would
 * take quadratic time, so it is written once, at the end.
 *
 * <p>Until then each use adds its key to a log, and only a key's last place in the log counts. The
 * places, the number of entries and the oldest place that may still count are {@linkplain
 * Transaction#note notes}, so they are undone with a write that fails. The log itself only grows.
 */
final class UseOrder extends Batch.Addition {
  private static final int NONE = -1;

  private final String orderKey;
  private final String prefix;
  private final Items lastMade;
  private final List<String> log;
  private final Items storedPlaces = new Items();
  private final int storedCount;
  private final String countNote;
  private final String oldestNote;

  /** Starts from the stored entries' keys, and puts the item that it makes in {@code lastMade}. */
  UseOrder(String orderKey, String prefix, List<String> stored, Items lastMade) {
    super(orderKey);
    this.orderKey = orderKey;
    this.prefix = prefix;
    this.lastMade = lastMade;
    log = stored;
    storedCount = stored.size();
    countNote = orderKey + "count";
    oldestNote = orderKey + "oldest";
    for (int place = 0; place < storedCount; place++) {
      storedPlaces.put(stored.get(place), JsonValue.of(place));
    }
  }

  /** Makes a loaded key the most recently used, or drops it if it has no item. */
  void use(Transaction transaction, String key) {
    int count = transaction.note(countNote, storedCount);
    if (placeOf(transaction, key) != NONE) {
      count--;
    }
    if (transaction.peek(key) == null) {
      transaction.setNote(key, NONE);
    } else {
      transaction.setNote(key, log.size());
      log.add(key);
      count++;
    }
    transaction.setNote(countNote, count);
  }

  void evictDownTo(Transaction transaction, int limit) {
    int count = transaction.note(countNote, storedCount);
    int oldest = transaction.note(oldestNote, 0);
    for (; count > limit && oldest < log.size(); oldest++) {
      String key = log.get(oldest);
      if (placeOf(transaction, key) == oldest) {
        transaction.put(key, null);
        transaction.setNote(key, NONE);
        count--;
      }
    }
    transaction.setNote(countNote, count);
    transaction.setNote(oldestNote, oldest);
  }

  @Override
  boolean beforeStore(Transaction layer) {
    // With no note, every write that used the order was undone.
    if (layer.note(countNote, NONE) != NONE) {
      List<JsonValue> keys = new ArrayList<>();
      for (int place = 0; place < log.size(); place++) {
        if (placeOf(layer, log.get(place)) == place) {
          keys.add(JsonValue.of(log.get(place).substring(prefix.length())));
        }
      }
      JsonValue item = keys.isEmpty() ? null : JsonValue.array(keys);
      layer.put(orderKey, item);
      lastMade.put(orderKey, item);
    }
    return true;
  }

  private int placeOf(Transaction transaction, String key) {
    JsonValue stored = storedPlaces.get(key);
    return transaction.note(key, stored == null ? NONE : stored.asInt());
  }
}
