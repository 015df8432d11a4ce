package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * What Chrome holds, as far as one turn at writing has read it. Under the lock nobody else changes
 * it, so each key is fetched once. A content script has no lock, so it has the worker check that
 * what it {@linkplain #observed observed} and {@linkplain #listed listed} is still true.
 */
final class Baseline {
  private final Area area;
  private final Items items = new Items();
  private final Items observed = new Items();
  private final Items listed = new Items();
  private @Nullable Items wanted;

  Baseline(Area area) {
    this.area = area;
  }

  /** Marks keys for the next {@link #fetchWanted}. */
  void want(String[] keys) {
    for (String key : keys) {
      if (!items.has(key)) {
        wanted = wanted == null ? new Items() : wanted;
        wanted.put(key, null);
      }
    }
  }

  void fetchWanted() {
    Items keys = takeWanted();
    if (keys != null) {
      remember(keys.keys(), area.fetch(keys));
    }
  }

  /** Fetches the keys that are not known yet, in one call with other fibres' reads. */
  void load(String[] keys) {
    want(keys);
    Items unknown = takeWanted();
    if (unknown != null) {
      String[] names = unknown.keys();
      remember(names, area.fetchMerged(names));
    }
  }

  /** Notes all the items whose keys have the prefix, and that a result depends on them. */
  void rememberListing(String prefix, Items found) {
    String[] keys = found.keys();
    remember(keys, found);
    for (String key : keys) {
      observe(key);
    }
    listed.put(prefix, null);
  }

  /** Takes in changes that Chrome has stored. */
  void apply(Items changes) {
    items.putAll(changes);
  }

  boolean knows(String key) {
    return items.has(key);
  }

  @Nullable JsonValue get(String key) {
    return items.get(key);
  }

  Items copy() {
    return items.copy();
  }

  /** Notes that a result depends on the item of a loaded key. */
  void observe(String key) {
    observed.put(key, items.get(key));
  }

  /** Returns the items that results depend on. */
  Items observed() {
    return observed;
  }

  /** Returns the prefixes under which every item is known. */
  Items listed() {
    return listed;
  }

  static boolean startsWithAny(String key, String[] prefixes) {
    for (String prefix : prefixes) {
      if (key.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Items takeWanted() {
    Items taken = wanted;
    wanted = null;
    return taken;
  }

  /**
   * What is known already stays: a slow reply may be older than a write of this turn. A key that a
   * listing did not have stays absent too, or a content script would not notice that it was added.
   */
  private void remember(String[] keys, Items fetched) {
    String[] prefixes = listed.keys();
    for (String key : keys) {
      if (!items.has(key)) {
        items.put(key, startsWithAny(key, prefixes) ? null : fetched.get(key));
        area.queue.noteProgress();
      }
    }
  }
}
