package dev.samovar.storage;

import org.jspecify.annotations.Nullable;

/**
 * A change to one entry of a {@link StoredMap}.
 *
 * @param <T> the type of the map's values
 */
public final class EntryChange<T extends @Nullable Object> {
  final Watcher.Side<T> before;
  final Watcher.Side<T> after;

  private final String key;

  EntryChange(String key, Watcher.Side<T> before, Watcher.Side<T> after) {
    this.key = key;
    this.before = before;
    this.after = after;
  }

  /** Returns the entry's key. */
  public String key() {
    return key;
  }

  /**
   * Returns the value before the change, or null if the entry is new.
   *
   * @throws UnreadableValueException if what was stored cannot be read
   */
  public @Nullable T previous() {
    return before.value();
  }

  /**
   * Returns the value after the change, or null if the entry was removed.
   *
   * @throws UnreadableValueException if what is stored cannot be read
   */
  public @Nullable T current() {
    return after.value();
  }
}
