package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/** The part of one of Chrome's change events that is about one declaration. */
final class ItemChanges {
  final Items before = new Items();
  final Items after = new Items();

  private ItemChanges() {}

  /** Returns null if the event changes none of the declaration's items. */
  static @Nullable ItemChanges of(Area area, Stored<?> stored, JsonValue event) {
    Items all = new Items(event);
    // Our listener may read a cached value before the cache's own listener has run.
    area.uncache(all);
    ItemChanges changes = null;
    for (String key : stored.ownKeysIn(all)) {
      Items sides = new Items(event.get(key));
      JsonValue before = sides.get("oldValue");
      JsonValue after = sides.get("newValue");
      // Both are absent when a tombstone is cleared away.
      if (before != null || after != null) {
        changes = changes == null ? new ItemChanges() : changes;
        changes.before.put(key, before);
        changes.after.put(key, after);
      }
    }
    return changes;
  }
}
