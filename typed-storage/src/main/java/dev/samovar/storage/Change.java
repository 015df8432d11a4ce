package dev.samovar.storage;

import org.jspecify.annotations.Nullable;

/**
 * A change to a stored value. Where nothing is stored, a side gives the default or an empty {@code
 * Optional}, as {@code get()} does.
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
   * Returns the value before the change. A {@linkplain Store#valueWithInitial value with an initial
   * one} had none before its first write, so for that change this gives the same as {@link
   * #current}. It never touches storage.
   *
   * @throws UnreadableValueException if what was stored cannot be read
   */
  public T previous() {
    if (sides.before.isAbsent() && value.hasInitial()) {
      // Both sides are absent when an expired item is swept away.
      return sides.after.isAbsent() ? value.sampleInitial() : current();
    }
    return valueOf(sides.before);
  }

  /**
   * Returns the value after the change. After the removal of a value with an initial one, that is
   * the next initial one, which this stores as {@code get()} does; ask {@link #isRemoval} first.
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
