package dev.samovar.storage;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * One layer of changes above the stored items. The bottom layer remembers what Chrome holds while
 * we have the lock; above it come a batch, each write in the batch, and each call nested in a
 * write. A layer that ends normally merges into the one below, so a failure at any depth undoes
 * exactly its own changes.
 */
final class Transaction {
  /** What runs in a layer of its own. */
  @FunctionalInterface
  interface Work<R extends @Nullable Object, E extends Exception> {
    R run(Transaction transaction) throws E;
  }

  final Area area;
  final Items items = new Items();
  final Transaction bottom;

  /** In the bottom layer: the items that results depend on, for a content script to send along. */
  final Items observed;

  /** Settles when the work ends, or earlier if the queue gives up on it. */
  final Deferred<@Nullable Void> done = new Deferred<>();

  final @Nullable Transaction parent;

  /** Whether no work runs in this layer any more, or ever, as in the lowest two. */
  boolean ended;

  /** The nested calls that have not ended, or the last that has, linked from newest to oldest. */
  private @Nullable Transaction lastNested;

  private @Nullable Transaction previous;

  Transaction(Area area, @Nullable Transaction parent) {
    this.area = area;
    this.parent = parent;
    ended = parent == null || parent.parent == null;
    bottom = parent == null ? this : parent.bottom;
    observed = parent == null ? new Items() : parent.observed;
  }

  /** Runs the work in this layer on the calling fibre, and merges its changes down. */
  @SuppressWarnings("NullAway") // The bottom layer runs no work.
  <R extends @Nullable Object, E extends Exception> R run(Work<R, E> work) throws E {
    Object outer = Fibres.local(area.backend);
    Fibres.setLocal(area.backend, this);
    try {
      R result = work.run(this);
      awaitNested();
      if (done.promise().isDone()) {
        throw new IllegalStateException(
            "An update or transaction waited 10 s for something else, and was undone to free the"
                + " lock. Do slow work, and calls to other contexts, outside it.");
      }
      parent.items.putAll(items);
      return result;
    } finally {
      ended = true;
      Fibres.setLocal(area.backend, outer);
      done.resolve(null);
    }
  }

  /** Runs a nested write. Writes from fibres that the work started take turns. */
  <R extends @Nullable Object, E extends Exception> R join(Work<R, E> work) throws E {
    Transaction nested = new Transaction(area, this);
    nested.previous = lastNested;
    lastNested = nested;
    if (nested.previous != null) {
      nested.previous.done.promise().await();
      nested.previous = null;
    }
    return nested.run(work);
  }

  /** Gives up on the work and on the calls nested in it, which may be waiting for each other. */
  void abandon() {
    done.resolve(null);
    for (Transaction nested = lastNested; nested != null; nested = nested.previous) {
      nested.abandon();
    }
  }

  /** Waits for the nested calls that nobody awaited, so that none is dropped. */
  void awaitNested() {
    while (lastNested != null && !lastNested.ended) {
      lastNested.done.promise().await();
    }
  }

  /** Fetches, in one call, those of the keys that are not known yet. */
  void load(String... keys) {
    fetch(addUnknown(null, keys));
  }

  /** Adds the keys that are not known yet to a set, in which null stands for the empty one. */
  @Nullable Items addUnknown(@Nullable Items unknown, String[] keys) {
    for (String key : keys) {
      if (!bottom.items.has(key)) {
        unknown = unknown == null ? new Items() : unknown;
        unknown.put(key, null);
      }
    }
    return unknown;
  }

  /** Fetches the keys that {@link #addUnknown} has collected. */
  void fetch(@Nullable Items unknown) {
    if (unknown != null) {
      remember(unknown.keys(), area.fetch(unknown));
    }
  }

  /** Notes what Chrome holds for the keys, unless that is known already. */
  void remember(String[] keys, Items fetched) {
    for (String key : keys) {
      if (!bottom.items.has(key)) {
        bottom.items.put(key, fetched.get(key));
        area.queue.progress++;
      }
    }
  }

  /** Returns the items as this layer sees them, and makes the outcome depend on them. */
  Items read(String... keys) {
    load(keys);
    Items found = new Items();
    for (String key : keys) {
      observed.put(key, bottom.items.get(key));
      found.put(key, peek(key));
    }
    return found;
  }

  /** Returns the item of a loaded key as this layer sees it. */
  @Nullable JsonValue peek(String key) {
    return parent == null || items.has(key) ? items.get(key) : parent.peek(key);
  }

  /** Stages an item for a loaded key, or its removal. */
  void put(String key, @Nullable JsonValue item) {
    items.put(key, item);
    area.queue.progress++;
  }

  /** Returns all that this layer and those below it know. */
  Items flatten() {
    Items all = parent == null ? new Items() : parent.flatten();
    all.putAll(items);
    return all;
  }
}
