package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;

/** The worker's and the pages' way to write: straight to Chrome, under the area's Web Lock. */
final class LockingWriter implements Writer {
  private final Area area;

  LockingWriter(Area area) {
    this.area = area;
  }

  @Override
  public Subscription begin() {
    return area.backend.lock(area.name).await();
  }

  @Override
  public boolean store(Transaction batch) {
    Items changes = new Items();
    Items removals = new Items();
    for (String key : batch.items.keys()) {
      JsonValue item = batch.items.get(key);
      if (!Items.same(item, batch.bottom.items.get(key))) {
        changes.put(key, item);
        if (item == null) {
          removals.put(key, null);
        }
      }
    }
    // Chrome cannot set and remove in one call, so the set commits the removals, as tombstones.
    int removed = removals.size();
    boolean sets = changes.size() > removed;
    if (sets) {
      area.send(changes, false);
    }
    if (removed > 0) {
      try {
        area.send(removals, true);
      } catch (RuntimeException e) {
        if (!sets) {
          throw e;
        }
      }
    }
    return true;
  }
}
