package dev.samovar.storage;

import org.jspecify.annotations.Nullable;

/** One attempt to store several writes in one call to Chrome. */
final class Batch {
  /** Work that an option does once for a whole batch, instead of once for each write. */
  abstract static class Addition {
    private final String name;
    private @Nullable Addition next;

    Addition(String name) {
      this.name = name;
    }

    /** Amends the changes in the batch's layer. Returns false if the lock is lost. */
    abstract boolean beforeStore(Transaction layer);

    /** Takes back what {@link #beforeStore} did outside the batch, which is not stored. */
    void afterRefusal() {}
  }

  final Area area;
  final Baseline baseline;

  private final Transaction layer;
  private @Nullable Addition additions;

  Batch(Area area, Baseline baseline) {
    this.area = area;
    this.baseline = baseline;
    layer = new Transaction(this, null);
  }

  /** Returns the layer for the next write. */
  Transaction nextLayer() {
    return new Transaction(this, layer);
  }

  @Nullable Addition addition(String name) {
    Addition found = additions;
    while (found != null && !found.name.equals(name)) {
      found = found.next;
    }
    return found;
  }

  void add(Addition addition) {
    addition.next = additions;
    additions = addition;
  }

  /** Stores the changes. Returns false if the writes must run again on fresh items. */
  boolean store() {
    Items changes = layer.changes();
    try {
      for (Addition addition = additions; addition != null; addition = addition.next) {
        if (!addition.beforeStore(layer)) {
          return false;
        }
      }
      if (!area.writer.store(baseline, changes)) {
        return false;
      }
    } catch (StorageException e) {
      for (Addition addition = additions; addition != null; addition = addition.next) {
        addition.afterRefusal();
      }
      throw e;
    }
    area.uncache(changes);
    baseline.apply(changes);
    layer.fate.keep();
    return true;
  }

  /** Tells what the writes have started that they are undone, unless they are stored. */
  void close() {
    layer.undo(false);
  }
}
