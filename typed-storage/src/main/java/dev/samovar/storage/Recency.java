package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import dev.samovar.storage.internal.Backend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The option that bounds a map. One more item lists its keys from least to most recently used, and
 * changes in the same batch as the entries.
 */
class Recency {
  private final String prefix;
  private final String orderKey;
  private final int limit;

  /** The order item that this context last made, under its key. That one is known to be whole. */
  private final PerContext<Items> lastMade =
      new PerContext<>() {
        @Override
        Items create(Backend backend) {
          return new Items();
        }
      };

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
      Upkeep.start(area, keys, transaction -> used(transaction, keys));
    }
  }

  /** Moves the loaded keys that have an item to the end, drops the others, and evicts the rest. */
  void used(Transaction transaction, String[] keys) {
    // The worker keeps the order for a content script, when it applies the write.
    if (transaction.area.isRelayed()) {
      return;
    }
    UseOrder order = order(transaction);
    for (String key : keys) {
      order.use(transaction, key);
    }
    order.evictDownTo(transaction, limit);
  }

  /** Reads the order now, so that {@link #used} will not have to wait for it. */
  void prepare(Transaction transaction) {
    if (!transaction.area.isRelayed()) {
      order(transaction);
    }
  }

  private UseOrder order(Transaction transaction) {
    UseOrder order = orderIn(transaction.batch);
    if (order == null) {
      List<String> entries = storedOrder(transaction);
      // Another fibre of the transaction may have got there while we were reading.
      order = orderIn(transaction.batch);
      if (order == null) {
        order = new UseOrder(orderKey, prefix, entries, lastMade.get());
        transaction.batch.add(order);
      }
    }
    return order;
  }

  private @Nullable UseOrder orderIn(Batch batch) {
    return (UseOrder) batch.addition(orderKey);
  }

  /** Returns the keys of the map's entries as Chrome has them, least recently used first. */
  private List<String> storedOrder(Transaction transaction) {
    transaction.load(orderKey);
    JsonValue item = transaction.batch.baseline.get(orderKey);
    List<String> listed = new ArrayList<>();
    if (item != null && item.isArray()) {
      for (JsonValue key : item.asList()) {
        if (key.isString()) {
          listed.add(prefix + key.asString());
        }
      }
    }
    return item != null && Items.same(item, lastMade.get().get(orderKey))
        ? listed
        : repaired(transaction, listed);
  }

  /**
   * The order item may be damaged, or the map may have been filled before it was bounded. Entries
   * that the order lacks would never be evicted, so they go first; keys with no entry are dropped.
   */
  private List<String> repaired(Transaction transaction, List<String> listed) {
    Items present = Listing.keysInChrome(transaction.area, prefix);
    List<String> ordered = new ArrayList<>();
    for (String key : listed) {
      if (present.has(key)) {
        present.forget(key);
        ordered.add(key);
      }
    }
    String[] strays = present.keys();
    transaction.load(strays);
    List<String> all = new ArrayList<>();
    for (String key : strays) {
      // A key may hold a tombstone instead of an entry.
      if (transaction.batch.baseline.get(key) != null) {
        all.add(key);
      }
    }
    all.addAll(ordered);
    return all;
  }
}
