package dev.samovar.storage;

/**
 * The items that one context has read from an area and that have not changed since. A change drops
 * the item instead of replacing it, because events and the results of calls arrive in no set order.
 */
class Cache {
  /** Makes the cache reachable only from declarations that ask for it. */
  static class Option {
    Cache of(Area area) {
      return area.cache();
    }
  }

  private final Area area;
  private Items known = new Items();

  /** Counts changes, so that a read which one of them overtook is not cached. */
  private int changes;

  Cache(Area area) {
    this.area = area;
    area.backend.onChanged(area.name, event -> forget(new Items(event)));
    area.backend.onMissedChanges(
        () -> {
          known = new Items();
          changes++;
        });
  }

  Items read(String[] keys) {
    Items found = new Items();
    for (String key : keys) {
      if (!known.has(key)) {
        return fill(keys);
      }
      found.put(key, known.get(key));
    }
    return found;
  }

  void forget(Items changed) {
    changes++;
    for (String key : changed.keys()) {
      known.forget(key);
    }
  }

  private Items fill(String[] keys) {
    int before = changes;
    Items fetched = area.fetchMerged(keys);
    if (changes == before) {
      for (String key : keys) {
        known.put(key, fetched.get(key));
      }
    }
    return fetched;
  }
}
