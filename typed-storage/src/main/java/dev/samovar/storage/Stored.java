package dev.samovar.storage;

import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.chrome.meta.Context;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.ValidationException;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * A {@link StoredValue} or a {@link StoredMap}. Either is only a declaration: making one touches no
 * storage, so it belongs in a {@code static final} field that all entry points share.
 *
 * @param <T> the type of the values
 */
public abstract sealed class Stored<T extends @Nullable Object> permits StoredValue, StoredMap {
  final Store store;

  /** A value's key, or what the keys of a map's entries start with. */
  final String name;

  final Format<T> format;

  Stored(Store store, String name, Format<T> format) {
    if (name.startsWith(Backend.MARK)) {
      throw new IllegalArgumentException("Keys that start with $samovar are reserved.");
    }
    checkKey(name);
    this.store = store;
    this.name = name;
    this.format = format;
  }

  /**
   * Lets content scripts write and update this, through the worker. Call it in the worker's {@code
   * main}, before the first await. The worker validates what it is sent, but a hostile page may
   * choose any valid value, so open nothing that grants power.
   *
   * @param origins the pages whose content scripts may write, such as {@code https://example.com};
   *     all pages if there are none
   */
  @ChromeApi(
      value = "storage.openToContentScripts",
      permissions = "storage",
      contexts = Context.WORKER)
  public final void openToContentScripts(String... origins) {
    Relay.open(this, origins);
  }

  /** Returns how many bytes of the area's quota this takes. Suspends. */
  public final long bytesInUse() {
    Area area = store.area();
    return area.backend.bytesInUse(area.name, storedKeys(area).keyArray()).await().asLong();
  }

  /** Chrome changes a lone surrogate and cuts a key at a NUL, so the write would hit another. */
  static void checkKey(String key) {
    Codecs.STRING.encode(key);
    if (key.contains("\0")) {
      throw new ValidationException("", "Chrome cuts a key at U+0000; remove or escape it");
    }
  }

  abstract boolean owns(String key);

  abstract String[] ownKeysIn(Items items);

  abstract Items storedKeys(Area area);

  /** Returns its items as they are stored at one moment, and perhaps others. */
  abstract Items readItems(Area area);

  /** Follows up on changes to its keys, within their transaction. */
  void written(Transaction transaction, String[] keys) {}

  /** Stores the initial value, if it has one and none is stored. */
  void initialize() {}
}
