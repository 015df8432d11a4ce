package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.storage.internal.Backend;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One storage area as one context uses it: merged reads, queued writes, and the calls to Chrome.
 */
class Area {
  final Backend backend;
  final String name;
  final Writer writer;
  final WriteQueue queue = new WriteQueue(this);
  @Nullable Cache cache;

  private Items wanted = new Items();
  private @Nullable Promise<Items> reading;

  Area(Backend backend, String name) {
    this.backend = backend;
    this.name = name;
    writer = Writer.of(this);
  }

  /** Lets the rest of this turn run, so that its calls can be merged. */
  static void hop() {
    Deferred<@Nullable Void> next = new Deferred<>();
    Fibres.soon(() -> next.resolve(null));
    next.promise().await();
  }

  /** Returns the transaction that the calling fibre is inside, on this area or another. */
  @Nullable Transaction transaction() {
    Transaction current = (Transaction) Fibres.local(backend);
    // A fibre that outlives the nested call that started it belongs to the call around that.
    while (current != null && current.ended) {
      current = current.parent;
    }
    return current;
  }

  /** Whether this is a content script's, whose writes go through the worker. */
  boolean isRelayed() {
    return writer instanceof RelayClient;
  }

  /** Whether a write from the calling fibre can take, or already has, this area's lock. */
  boolean canLock() {
    Transaction current = transaction();
    return !isRelayed() && (current == null || current.area == this);
  }

  /** Returns at least the items for the keys, after this context's earlier writes to them. */
  Items read(String[] keys, @Nullable Cache cache) {
    Transaction current = transaction();
    if (current != null && current.area == this) {
      return current.read(keys);
    }
    // Inside another area's transaction, waiting for a write could close a circle.
    if (current == null && !queue.isEmpty()) {
      queue.awaitWrites(Items.of(keys)::has);
    }
    return cache != null ? cache.read(keys) : fetchMerged(keys);
  }

  Items fetchMerged(String[] keys) {
    for (String key : keys) {
      wanted.put(key, null);
    }
    if (reading == null) {
      reading =
          Async.start(
              () -> {
                hop();
                Items merged = wanted;
                wanted = new Items();
                reading = null;
                return fetch(merged);
              });
    }
    return reading.await();
  }

  Items fetch(Items keys) {
    return new Items(backend.get(name, keys.keyArray()).await());
  }

  /** Runs the work atomically: inside the caller's transaction if there is one. */
  <R extends @Nullable Object, E extends Exception> R write(
      String[] keys, Transaction.Work<R, E> work) throws E {
    Transaction current = transaction();
    if (current == null) {
      return queue.submit(keys, work);
    }
    if (current.area != this) {
      throw new IllegalStateException(
          "Cannot write to "
              + name
              + " storage inside an update or transaction of "
              + current.area.name
              + " storage. Write before or after it.");
    }
    return current.join(work);
  }

  /** Like {@link #write}, for work that has no result. */
  void change(String[] keys, Consumer<Transaction> work) {
    write(
        keys,
        transaction -> {
          work.accept(transaction);
          return this;
        });
  }

  /** Sets or removes items in Chrome, under the lock. */
  void send(Items items, boolean remove) {
    try {
      call(items, remove);
    } catch (ChromeException e) {
      throw QuotaExceededException.translate(this, items, e);
    }
  }

  /** Makes the call of {@link #send}. */
  void call(Items items, boolean remove) {
    (remove ? backend.remove(name, items.keyArray()) : backend.set(name, items.toJson())).await();
  }
}
