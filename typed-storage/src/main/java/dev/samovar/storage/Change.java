package dev.samovar.storage;

import org.jspecify.annotations.Nullable;

/**
 * A change to a stored value. Where nothing is stored, each side gives what {@code get()} gives in
 * that case: the default, an empty {@code Optional} or the initial value.
 *
 * @param <T> the type of the value
 */
public final class Change<T extends @Nullable Object> {
  private final StoredValue<T> value;
  private final EntryChange<T> sides;

  Change(StoredValue<T> value, EntryChange<T> sides) {
    this.value = value;
    this.sides = sides;
  }

  /**
   * Returns the value before the change.
   *
   * @throws UnreadableValueException if what was stored cannot be read
   */
  public T previous() {
    return valueOf(sides.before);
  }

  /**
   * Returns the value after the change.
   *
   * @throws UnreadableValueException if what is stored cannot be read
   */
  public T current() {
    return valueOf(sides.after);
  }

  /** Returns whether the change left nothing stored. */
  public boolean isRemoval() {
    return sides.after.isAbsent();
  }

  @SuppressWarnings("NullAway") // A stored value is null only where T allows it.
  private T valueOf(Watcher.Side<T> side) {
    return side.isAbsent() ? value.whenAbsent() : side.value();
  }
}
