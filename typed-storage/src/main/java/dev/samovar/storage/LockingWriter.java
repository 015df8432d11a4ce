package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/** The worker's and the pages' way to write: straight to Chrome, under the {@link AreaLock}. */
final class LockingWriter implements Writer {
  /** How long a run of batches may keep the lock before it queues behind other contexts again. */
  private static final int TURN_MILLIS = 50;

  private final Area area;
  private @Nullable AreaLock lock;
  private double turnStart;

  LockingWriter(Area area) {
    this.area = area;
  }

  @Override
  public void beginTurn() {
    lock = new AreaLock(area.backend, area.name);
    lock.acquire();
    turnStart = Async.now();
  }

  @Override
  public boolean hasTurn() {
    return lock != null && lock.isHeld();
  }

  @Override
  public boolean mayKeepTurn() {
    return AreaLock.isWithin(turnStart, TURN_MILLIS);
  }

  @Override
  public boolean isTurnWanted() {
    return lock != null && lock.isWanted();
  }

  @Override
  public void endTurn() {
    if (lock != null) {
      lock.release();
    }
  }

  @Override
  public void tick(double elapsedMillis) {
    if (lock != null) {
      lock.tick(elapsedMillis);
    }
  }

  @Override
  public boolean store(Baseline baseline, Items staged) {
    Items changes = new Items();
    Items removals = new Items();
    for (String key : staged.keys()) {
      JsonValue item = staged.get(key);
      if (!baseline.knows(key) || !Items.same(item, baseline.get(key))) {
        changes.put(key, item);
        if (item == null) {
          removals.put(key, null);
        }
      }
    }
    int removed = removals.size();
    if (changes.size() == removed) {
      return removed == 0 || area.send(removals, true);
    }
    // Chrome cannot set and remove in one call. So the set stores a tombstone for each removal,
    // which makes the batch atomic, and a second call clears the tombstones away.
    if (!area.send(changes, false)) {
      return false;
    }
    try {
      if (removed > 0) {
        area.send(removals, true);
      }
    } catch (RuntimeException ignored) {
      // The batch is stored. Tombstones read as absent, and the next listing removes them.
    }
    return true;
  }
}
