package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Typed values by string key, each in a storage item of its own, so that a write reads and sends
 * only the entries that it changes. {@link Store} makes them. Methods that use storage suspend,
 * writes fail as those of a {@link StoredValue} do, and each method is all or nothing.
 *
 * <p>A key with U+0000 or a lone surrogate, which Chrome would change, is refused with a {@link
 * ValidationException}.
 *
 * @param <T> the type of the values
 */
public final class StoredMap<T> extends Stored<T> {
  private final @Nullable Recency recency;

  StoredMap(Store store, String prefix, Format<T> format, @Nullable Recency recency) {
    super(store, prefix, format);
    this.recency = recency;
  }

  /**
   * Returns the key's value, or null if it has none.
   *
   * @throws UnreadableValueException if the entry cannot be read
   */
  public @Nullable T get(String key) {
    return getAll(Collections.singletonList(key)).get(key);
  }

  /** Returns the entries for those of the keys that have one, in the order given. */
  public Map<String, T> getAll(Collection<String> keys) {
    Area area = store.area();
    String[] itemKeys = itemKeys(keys);
    Items items = format.read(area, itemKeys);
    dropExpiredFromOrder(area, itemKeys, items);
    Map<String, T> found = decode(area, itemKeys, items, null);
    if (recency != null) {
      recency.read(area, itemKeys(found.keySet()));
    }
    return found;
  }

  /** Returns whether the key has an entry, readable or not. */
  public boolean containsKey(String key) {
    String[] keys = {itemKey(key)};
    return isLive(format.readAsStored(store.area(), keys).get(keys[0]));
  }

  /** Returns the keys of all entries, readable or not, in their natural order. */
  public List<String> keys() {
    Area area = store.area();
    Items items = Listing.of(area, name);
    String[] itemKeys = sortedKeys(items);
    if (format.expiry != null) {
      format.expiry.sweep(area, itemKeys, items);
    }
    dropExpiredFromOrder(area, itemKeys, items);
    List<String> keys = new ArrayList<>();
    for (String itemKey : itemKeys) {
      if (isLive(items.get(itemKey))) {
        keys.add(itemKey.substring(name.length()));
      }
    }
    return keys;
  }

  /** Returns the number of entries. It reads them all. */
  public int size() {
    return keys().size();
  }

  /**
   * Returns a copy of all entries as they were at one moment, in the natural order of their keys.
   *
   * @throws UnreadableValueException if any of them cannot be read
   */
  public Map<String, T> entries() {
    return list(null);
  }

  /** Like {@link #entries()}, but leaves out and reports each entry that cannot be read. */
  public Map<String, T> entries(Consumer<? super UnreadableValueException> onUnreadable) {
    return list(onUnreadable);
  }

  /** Stores one entry. */
  public void put(String key, T value) {
    replace(new String[] {itemKey(key)}, new JsonValue[] {format.codec.encode(value)});
  }

  /** Stores all the entries, in one call. */
  public void putAll(Map<String, ? extends T> entries) {
    String[] keys = new String[entries.size()];
    JsonValue[] values = new JsonValue[keys.length];
    int index = 0;
    for (Map.Entry<String, ? extends T> entry : entries.entrySet()) {
      keys[index] = itemKey(entry.getKey());
      values[index++] = encode(entry.getKey(), entry.getValue());
    }
    replace(keys, values);
  }

  /** Removes the key's entry, if it has one. */
  public void remove(String key) {
    replace(new String[] {itemKey(key)}, new JsonValue[1]);
  }

  /** Removes the entries of all the keys, in one call. */
  public void removeAll(Collection<String> keys) {
    replace(itemKeys(keys), new JsonValue[keys.size()]);
  }

  /** Removes all entries. */
  public void clear() {
    store
        .area()
        .change(
            new String[] {QueuedWrite.ANY_KEY},
            transaction -> {
              String[] keys = Listing.within(transaction, name).keys();
              replace(keys, new JsonValue[keys.length]);
            });
  }

  /**
   * Stores what the function makes of the key's value, atomically, as {@link StoredValue#update}
   * does. As in {@link Map#compute}, null stands for no entry, both going in and coming out.
   */
  @SuppressWarnings("NullAway") // It does not follow nullable type arguments into lambdas.
  public @Nullable T update(String key, Updater<T> function) {
    String[] keys = {itemKey(key)};
    Area area = store.area();
    return area.<@Nullable T, RuntimeException>write(
        keys,
        transaction -> {
          // While we waited for the order afterwards, a fibre of the function could still write.
          if (recency != null) {
            recency.prepare(transaction);
          }
          T present = decode(area, keys, format.readForUpdate(transaction, keys), null).get(key);
          JsonValue before = transaction.peek(keys[0]);
          T next = function.apply(present);
          format.finishUpdate(
              transaction, keys[0], before, next == null ? null : format.codec.encode(next));
          written(transaction, keys);
          return next;
        });
  }

  /**
   * The function of an {@link #update}.
   *
   * @param <T> the type of the map's values
   */
  @FunctionalInterface
  public interface Updater<T> {
    /** Returns the entry's next value, or null to have no entry. */
    @Nullable T apply(@Nullable T present);
  }

  /**
   * Calls the listener after each write, from any context, with all the entries that it changed.
   * Otherwise it is like {@link StoredValue#watch}.
   */
  public Subscription watch(Consumer<? super List<EntryChange<T>>> listener) {
    return new Watcher<>(this, listener::accept);
  }

  /**
   * Calls the listener with a copy of all entries as they are now, and then after each write that
   * changes any. Entries that cannot be read are left out. Otherwise it is like {@link
   * StoredValue#follow(Consumer)}.
   *
   * <p>Only changed entries are decoded again, but each copy takes time for every entry. For a
   * large map that changes often, {@link #watch} gives the changes alone.
   */
  public Subscription follow(Consumer<? super Map<String, T>> listener) {
    return follow(listener, Fibres::report);
  }

  /**
   * Like {@link #follow(Consumer)}, but hands over an {@link UnreadableValueException} for each
   * entry that is left out, and Chrome's failure if the map cannot be read at all.
   */
  public Subscription follow(
      Consumer<? super Map<String, T>> listener, Consumer<? super RuntimeException> onFailure) {
    return new Follower<>(this, new MapView<>(this, onFailure), listener, onFailure);
  }

  /** Removes the key's entry, readable or not, and keeps a copy, as {@link StoredValue#reset}. */
  public void reset(String key) {
    String[] keys = {itemKey(key)};
    store
        .area()
        .change(
            keys,
            transaction -> {
              Backups.reset(transaction, keys[0]);
              written(transaction, keys);
            });
  }

  /** Returns the item that the last {@link #reset} of the key removed, as it was stored. */
  public Optional<JsonValue> backup(String key) {
    return Backups.read(store.area(), itemKey(key));
  }

  /** Removes the copy that {@link #reset} kept for the key. */
  public void discardBackup(String key) {
    Backups.discard(store.area(), itemKey(key));
  }

  /**
   * Returns this declaration, with entries that read as absent {@code millis} after each write.
   * Their space is freed when they are next read or listed.
   */
  public StoredMap<T> expiringAfter(long millis) {
    return new StoredMap<>(store, name, format.expiringAfter((double) millis), recency);
  }

  /** Returns this declaration, with each entry stored as gzip whenever that is smaller. */
  public StoredMap<T> compressed() {
    return new StoredMap<>(store, name, format.compressed(), recency);
  }

  /** Returns this declaration, with reads by key cached as in {@link StoredValue#cached}. */
  public StoredMap<T> cached() {
    return new StoredMap<>(store, name, format.cached(), recency);
  }

  /**
   * Returns this declaration, with at most {@code maxEntries} entries: a write that goes over it
   * evicts those least recently written or read by key. The order of use is one more item, so the
   * cost of storing a batch of writes grows with the bound, and a read causes a write.
   */
  public StoredMap<T> bounded(int maxEntries) {
    return new StoredMap<>(store, name, format, new Recency(name, maxEntries));
  }

  @Override
  boolean owns(String key) {
    return key.startsWith(name);
  }

  @Override
  String[] ownKeysIn(Items items) {
    Items own = new Items();
    for (String key : items.keys()) {
      if (owns(key)) {
        own.put(key, null);
      }
    }
    return own.keys();
  }

  @Override
  Items readItems(Area area) {
    return Listing.of(area, name);
  }

  @Override
  Items storedKeys(Area area) {
    return Listing.of(area, name);
  }

  @Override
  void written(Transaction transaction, String[] keys) {
    if (recency != null) {
      recency.used(transaction, keys);
    }
  }

  private void replace(String[] keys, @Nullable JsonValue[] values) {
    store
        .area()
        .change(
            keys,
            transaction -> {
              for (int i = 0; i < keys.length; i++) {
                format.replace(transaction, keys[i], values[i]);
              }
              written(transaction, keys);
            });
  }

  private Map<String, T> list(@Nullable Consumer<? super UnreadableValueException> onUnreadable) {
    Area area = store.area();
    Items items = Listing.of(area, name);
    String[] keys = sortedKeys(items);
    Items tidied = format.tidy(area, keys, items);
    dropExpiredFromOrder(area, keys, items);
    return decode(area, keys, tidied, onUnreadable);
  }

  /** Expired entries that a read has removed must leave the order too, or they would take room. */
  private void dropExpiredFromOrder(Area area, String[] keys, Items items) {
    if (recency != null && format.expiry != null) {
      recency.read(area, format.expiry.overAmong(keys, items));
    }
  }

  private Map<String, T> decode(
      Area area,
      String[] keys,
      Items items,
      @Nullable Consumer<? super UnreadableValueException> onUnreadable) {
    Map<String, T> entries = new LinkedHashMap<>();
    for (String key : keys) {
      try {
        JsonValue item = format.open(area, key, items.get(key));
        if (item != null) {
          entries.put(key.substring(name.length()), format.decode(area, key, item));
        }
      } catch (UnreadableValueException e) {
        if (onUnreadable == null) {
          throw e;
        }
        onUnreadable.accept(e);
      }
    }
    return entries;
  }

  /** Encodes one of several values, so that a violation says which. */
  private JsonValue encode(String key, T value) {
    try {
      return format.codec.encode(value);
    } catch (ValidationException e) {
      List<Violation> violations = new ArrayList<>();
      for (Violation violation : e.violations()) {
        String path = violation.path();
        String joint = path.isEmpty() || path.startsWith("[") ? "" : ".";
        violations.add(
            new Violation("[" + JsonValue.of(key) + "]" + joint + path, violation.message()));
      }
      throw new ValidationException(violations);
    }
  }

  boolean isLive(@Nullable JsonValue item) {
    return item != null && (format.expiry == null || !format.expiry.isOver(item));
  }

  private String itemKey(String key) {
    checkKey(key);
    return name.concat(key);
  }

  private String[] itemKeys(Collection<String> keys) {
    String[] itemKeys = new String[keys.size()];
    int index = 0;
    for (String key : keys) {
      itemKeys[index++] = itemKey(key);
    }
    return itemKeys;
  }

  private static String[] sortedKeys(Items items) {
    String[] keys = items.keys();
    Arrays.sort(keys);
    return keys;
  }
}
