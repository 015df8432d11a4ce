package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Scope;
import dev.samovar.storage.internal.Backend;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One storage area as one context uses it. It sends each read and write to the calling fibre's
 * transaction if there is one, and else to Chrome or the {@link WriteQueue}.
 */
class Area {
  final Backend backend;
  final String name;
  final Writer writer;
  final WriteQueue queue;

  private @Nullable Cache cache;

  /** The keys that readers have asked for in this turn, and the one call that will fetch them. */
  private Items wanted = new Items();

  private @Nullable Promise<Items> reading;

  Area(Backend backend, String name) {
    this.backend = backend;
    this.name = name;
    writer = Writer.of(this);
    queue = new WriteQueue(this);
  }

  /** Lets the fibres that are ready run first, so that their calls can be merged with ours. */
  static void letOthersRun() {
    Deferred<@Nullable Void> next = new Deferred<>();
    Fibres.soon(() -> next.resolve(null));
    next.promise().await();
  }

  /** Returns the running transaction, of any area, that the calling fibre was started in. */
  @Nullable Transaction transaction() {
    Transaction starter = starter();
    return starter == null ? null : starter.nearestRunning();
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
    // Two transactions of different areas that each waited for the other's writes would never end.
    if (current == null) {
      queue.awaitWritesTo(keys);
    }
    return cache != null ? cache.read(keys) : fetchMerged(keys);
  }

  /** Fetches the keys, and with them those that other fibres ask for in the same turn. */
  Items fetchMerged(String[] keys) {
    for (String key : keys) {
      wanted.put(key, null);
    }
    if (reading == null) {
      reading =
          Async.start(
              () -> {
                letOthersRun();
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

  /**
   * Runs a write that the program asked for: inside its transaction if it has one, and else as one
   * of its own. It is refused if it comes from a transaction that it can no longer be part of.
   */
  <R extends @Nullable Object, E extends Exception> R write(
      String[] keys, Transaction.Work<R, E> work) throws E {
    Transaction starter = starter();
    if (starter != null) {
      starter.checkJoinable();
    } else if (Scope.current() instanceof Fate ofTimer && !ofTimer.awaitStored()) {
      throw ofTimer.refusal();
    }
    return writeForRead(keys, QueuedWrite.ORDINARY, work);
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

  /**
   * Runs a write that a read needs, such as a migration. Any other reader would make the same
   * write, so it goes ahead even from a fibre that has outlived its transaction.
   *
   * @param kind one of {@link QueuedWrite}'s constants
   */
  <R extends @Nullable Object, E extends Exception> R writeForRead(
      String[] keys, int kind, Transaction.Work<R, E> work) throws E {
    Transaction current = transaction();
    if (current == null) {
      return queue.submit(new QueuedWrite(keys, kind), work);
    }
    if (current.area != this) {
      throw new IllegalStateException(
          "Cannot write to "
              + name
              + " storage inside an update or transaction of "
              + current.area.name
              + " storage. Write before or after it.");
    }
    return current.nest(keys, work);
  }

  /** Sets or removes items in Chrome. Returns false, having sent nothing, if the lock is lost. */
  boolean send(Items items, boolean remove) {
    try {
      return call(items, remove);
    } catch (ChromeException e) {
      throw QuotaExceededException.translate(this, items, e);
    }
  }

  /** Makes the call of {@link #send}. */
  boolean call(Items items, boolean remove) {
    // Nothing may be awaited between this check and the call: a page can be frozen at any await.
    if (!writer.hasTurn()) {
      return false;
    }
    (remove ? backend.remove(name, items.keyArray()) : backend.set(name, items.toJson())).await();
    return true;
  }

  /** Returns the area's cache, which is made when a declaration first asks for it. */
  Cache cache() {
    if (cache == null) {
      cache = new Cache(this);
    }
    return cache;
  }

  /** Drops the keys of these changes from the cache, if there is one. */
  void uncache(Items changes) {
    if (cache != null) {
      cache.forget(changes);
    }
  }

  /** Returns the transaction that started the calling fibre, which may have ended since. */
  private @Nullable Transaction starter() {
    // In a JVM test the transaction may be another simulated context's, with its own back end.
    return Scope.current() instanceof Transaction starter && starter.area.backend == backend
        ? starter
        : null;
  }
}
