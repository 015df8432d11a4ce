package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;

/** Reads all the items whose keys have a prefix, as they were at one moment. */
final class Listing {
  private Listing() {}

  /** Returns the items as the calling fibre should see them, with no tombstones among them. */
  static Items of(Area area, String prefix) {
    Transaction current = area.transaction();
    if (current != null && current.area == area) {
      return within(current, prefix);
    }
    if (current == null) {
      area.queue.awaitWritesUnder(prefix);
    }
    Items found = fetch(area, prefix);
    sweep(area, found);
    return live(found, prefix);
  }

  /** Returns the items as a transaction sees them, and makes its outcome depend on them. */
  static Items within(Transaction transaction, String prefix) {
    Baseline baseline = transaction.batch.baseline;
    if (!baseline.listed().has(prefix)) {
      baseline.rememberListing(prefix, live(fetch(transaction.area, prefix), prefix));
    }
    return transaction.read(live(transaction.known(), prefix).keys());
  }

  /** Returns the keys that Chrome has now, those of tombstones too, without their items. */
  static Items keysInChrome(Area area, String prefix) {
    return matching(area.backend.keys(area.name).await(), prefix);
  }

  /**
   * Reading the whole area is one call, and so shows one moment, but is wasteful for a small map
   * beside a large one. Such a map is read by its keys instead. Another context may add an entry
   * between listing the keys and reading them, so they are listed once more to make sure.
   */
  private static Items fetch(Area area, String prefix) {
    if (!prefix.isEmpty()) {
      JsonValue all = area.backend.keys(area.name).await();
      Items keys = matching(all, prefix);
      int count = keys.size();
      if (count == 0) {
        return keys;
      }
      if (count * 2 < all.size()) {
        Items items = area.fetch(keys);
        Items after = keysInChrome(area, prefix);
        if (items.size() == count && Items.same(keys.toJson(), after.toJson())) {
          return items;
        }
      }
    }
    return new Items(area.backend.get(area.name, JsonValue.NULL).await());
  }

  private static Items matching(JsonValue keys, String prefix) {
    Items matching = new Items();
    Node array = (Node) keys.toJs();
    for (int i = 0; i < Nodes.length(array); i++) {
      String key = Nodes.stringValue(Nodes.at(array, i));
      if (key.startsWith(prefix)) {
        matching.put(key, null);
      }
    }
    return matching;
  }

  private static Items live(Items items, String prefix) {
    Items live = new Items();
    for (String key : items.keys()) {
      JsonValue item = key.startsWith(prefix) ? items.get(key) : null;
      if (item != null) {
        live.put(key, item);
      }
    }
    return live;
  }

  /** Removes the tombstones left by a context that ended in the middle of a commit. */
  private static void sweep(Area area, Items found) {
    Items suspects = tombstones(found);
    if (suspects.size() > 0) {
      Upkeep.start(
          area,
          new String[0],
          transaction -> {
            Items left = tombstones(area.fetch(suspects));
            if (left.size() > 0) {
              area.send(left, true);
            }
          });
    }
  }

  private static Items tombstones(Items items) {
    Items tombstones = new Items();
    for (String key : items.keys()) {
      if (items.get(key) == null) {
        tombstones.put(key, null);
      }
    }
    return tombstones;
  }
}
