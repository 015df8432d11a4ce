package dev.samovar.storage;

import dev.samovar.chrome.internal.Scope;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * One layer of changes that are not stored yet. A {@link Batch} has the lowest layer; each write in
 * the batch gets one above that, and each call nested in a write one above the write's. A layer
 * that ends normally merges into the one below, so a failure at any depth undoes exactly its own
 * changes.
 */
final class Transaction extends Scope {
  /** What runs in a layer of its own. */
  @FunctionalInterface
  interface Work<R extends @Nullable Object, E extends Exception> {
    R run(Transaction transaction) throws E;
  }

  final Area area;
  final Batch batch;
  final Fate fate;

  private final @Nullable Transaction parent;
  private final Items changes = new Items();

  /** Bookkeeping that is merged and undone like the changes, but never stored. */
  private @Nullable Items notes;

  /** The newest nested call. Those that wait for their turn link back to the one that runs. */
  private @Nullable Transaction lastNested;

  private @Nullable Transaction previousSibling;

  /** Makes a batch's lowest layer if there is no parent. No work runs in that one. */
  Transaction(Batch batch, @Nullable Transaction parent) {
    this.batch = batch;
    this.parent = parent;
    area = batch.area;
    fate = new Fate(parent == null ? null : parent.fate);
  }

  /** Runs the work in this layer on the calling fibre, and merges its changes down. */
  @SuppressWarnings("NullAway") // Only the lowest layer has no parent.
  <R extends @Nullable Object, E extends Exception> R run(Work<R, E> work) throws E {
    Scope outer = Scope.current();
    Scope.enter(this);
    try {
      checkNotUndone();
      R result = work.run(this);
      awaitNested();
      checkNotUndone();
      parent.merge(this);
      fate.keep();
      return result;
    } finally {
      Scope.enter(outer);
      undo(false);
    }
  }

  /** Runs a nested write. Those of several fibres take turns, in the order that they came. */
  <R extends @Nullable Object, E extends Exception> R nest(String[] keys, Work<R, E> work)
      throws E {
    Transaction nested = new Transaction(batch, this);
    nested.previousSibling = lastNested;
    lastNested = nested;
    return nested.run(
        layer -> {
          layer.loadAndAwaitTurn(keys);
          return work.run(layer);
        });
  }

  /** Loading comes first, so that calls which arrive together share one read. */
  private void loadAndAwaitTurn(String[] keys) {
    try {
      load(keys);
    } finally {
      if (previousSibling != null) {
        previousSibling.fate.awaitDecision();
        previousSibling = null;
      }
    }
    checkNotUndone();
  }

  /** Waits for the nested calls that nobody awaited, so that none is dropped. */
  void awaitNested() {
    while (lastNested != null && !lastNested.fate.isDecided()) {
      lastNested.fate.awaitDecision();
    }
  }

  /**
   * Undoes this layer and the calls nested in it, unless it has ended. Their code cannot be
   * stopped, but nothing that it does from now on is stored.
   */
  void undo(boolean forTimeout) {
    if (!fate.isDecided()) {
      fate.undo(forTimeout);
      for (Transaction nested = lastNested; nested != null; nested = nested.previousSibling) {
        nested.undo(forTimeout);
      }
    }
  }

  /** Returns this layer, or else the nearest one around it whose work is still running. */
  @Nullable Transaction nearestRunning() {
    if (parent == null) {
      return null;
    }
    return fate.isDecided() ? parent.nearestRunning() : this;
  }

  /**
   * Throws unless a fibre that was started here may still write. It may while its write can be
   * stored together with this layer's changes; on its own it would be half a transaction.
   */
  void checkJoinable() {
    checkNotUndone();
    if (nearestRunning() == null) {
      throw fate.refusal();
    }
  }

  private void checkNotUndone() {
    if (fate.isUndone()) {
      throw fate.refusal();
    }
  }

  @Override
  protected Scope forTimer() {
    return fate;
  }

  /** Fetches those of the keys that are not known yet. */
  void load(String... keys) {
    batch.baseline.load(keys);
  }

  /** Returns the items as this layer sees them, and makes the outcome depend on them. */
  Items read(String... keys) {
    load(keys);
    Items found = new Items();
    for (String key : keys) {
      batch.baseline.observe(key);
      found.put(key, peek(key));
    }
    return found;
  }

  /** Returns the item of a loaded key as this layer sees it. */
  @Nullable JsonValue peek(String key) {
    if (changes.has(key)) {
      return changes.get(key);
    }
    return parent == null ? batch.baseline.get(key) : parent.peek(key);
  }

  /** Stages an item, or its removal. */
  void put(String key, @Nullable JsonValue item) {
    changes.put(key, item);
    area.queue.noteProgress();
  }

  /** Returns the changes of this layer alone. */
  Items changes() {
    return changes;
  }

  /** Returns all items that are loaded or staged, as this layer sees them. */
  Items known() {
    Items all = parent == null ? batch.baseline.copy() : parent.known();
    all.putAll(changes);
    return all;
  }

  /** Returns the number that this layer or one below has noted under the name, or the fallback. */
  int note(String name, int fallback) {
    JsonValue note = notes == null ? null : notes.get(name);
    if (note != null) {
      return note.asInt();
    }
    return parent == null ? fallback : parent.note(name, fallback);
  }

  void setNote(String name, int number) {
    if (notes == null) {
      notes = new Items();
    }
    notes.put(name, JsonValue.of(number));
  }

  private void merge(Transaction nested) {
    changes.putAll(nested.changes);
    if (notes == null) {
      notes = nested.notes;
    } else if (nested.notes != null) {
      notes.putAll(nested.notes);
    }
  }
}
