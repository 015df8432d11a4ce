package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The option that bounds a map. One more item lists its keys from least to most recently used, and
 * changes in the same transaction as the entries.
 */
class Recency {
  private final String prefix;
  private final String orderKey;
  private final int limit;

  Recency(String prefix, int limit) {
    if (limit < 1) {
      throw new IllegalArgumentException("A bounded map must have room for at least 1 entry.");
    }
    this.prefix = prefix;
    this.orderKey = "$samovar/order/" + prefix;
    this.limit = limit;
  }

  /** Counts a read as a use. */
  void read(Area area, String[] keys) {
    if (keys.length > 0) {
      Upkeep.start(area, transaction -> used(transaction, keys));
    }
  }

  /** Moves the keys that have an item to the end, drops the others, and evicts what is over. */
  void used(Transaction transaction, String[] keys) {
    // The worker keeps the order for a content script, when it applies the write.
    if (transaction.area.isRelayed()) {
      return;
    }
    Set<String> order = order(transaction);
    transaction.load(keys);
    for (String key : keys) {
      order.remove(key);
      if (transaction.peek(key) != null) {
        order.add(key);
      }
    }
    Items evicted = new Items();
    List<JsonValue> kept = new ArrayList<>();
    int over = order.size() - limit;
    for (String key : order) {
      if (over-- > 0) {
        evicted.put(key, null);
      } else {
        kept.add(JsonValue.of(key.substring(prefix.length())));
      }
    }
    transaction.load(evicted.keys());
    transaction.items.putAll(evicted);
    transaction.put(orderKey, kept.isEmpty() ? null : JsonValue.array(kept));
  }

  private Set<String> order(Transaction transaction) {
    Set<String> order = new LinkedHashSet<>();
    JsonValue stored = transaction.read(orderKey).get(orderKey);
    if (stored == null || !stored.isArray()) {
      // The map may have been filled before it was bounded.
      Collections.addAll(order, Listing.within(transaction, prefix).keys());
      return order;
    }
    for (JsonValue key : stored.asList()) {
      if (key.isString()) {
        order.add(prefix + key.asString());
      }
    }
    return order;
  }
}
