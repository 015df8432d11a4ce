package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import dev.samovar.storage.internal.Backend;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings items of older versions up to date, and stores the result so that it happens once. */
class Migration<T extends @Nullable Object> {
  /** Reads data of any earlier version as the last one. */
  interface Earlier<T extends @Nullable Object> {
    T read(int stored, JsonValue json);
  }

  /** Tells a step's exception from a complaint about the data that went into it. */
  static final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int version;

    StepFailure(int version, RuntimeException cause) {
      super(cause);
      this.version = version;
    }
  }

  final Earlier<T> earlier;

  private final int version;

  Migration(int version, Earlier<T> earlier) {
    this.version = version;
    this.earlier = earlier;
  }

  /** Returns the same steps for a value that may be absent. */
  Migration<Optional<T>> optional() {
    return new Migration<>(
        version,
        (stored, json) ->
            json.isNull() ? Optional.empty() : Optional.ofNullable(earlier.read(stored, json)));
  }

  /** Runs the steps from the stored version on, in memory. */
  T upgrade(Area area, String key, int stored, JsonValue json) {
    try {
      return earlier.read(stored, json);
    } catch (StepFailure e) {
      throw new UnreadableValueException(
          area.name,
          key,
          UnreadableValueException.NOT_MIGRATED + " to version " + e.version,
          e.getCause());
    }
  }

  /**
   * Stores the migration of every outdated item, and returns the items as they are then. What it
   * cannot store it leaves as it is: decoding then migrates in memory, or reports the failure.
   */
  Items apply(Area area, Format<T> format, String[] keys, Items items) {
    boolean due = false;
    for (String key : keys) {
      due |= isOutdated(items.get(key));
    }
    if (!due || !area.canLock()) {
      return items;
    }
    try {
      // All are read again, so that the result stays a picture of one moment.
      return area.writeForRead(
          keys, QueuedWrite.ORDINARY, transaction -> migrate(transaction, format, keys));
    } catch (QuotaExceededException e) {
      return items;
    }
  }

  private Items migrate(Transaction transaction, Format<T> format, String[] keys) {
    Items items = transaction.read(keys);
    for (String key : keys) {
      JsonValue item = items.get(key);
      if (isOutdated(item)) {
        try {
          JsonValue migrated = format.seal(format.revalidate(transaction.area, key, item), item);
          transaction.put(key, migrated);
          items.put(key, migrated);
        } catch (UnreadableValueException ignored) {
          // One bad entry must not hold up the others; whoever decodes it gets the error.
        }
      }
    }
    return items;
  }

  private boolean isOutdated(@Nullable JsonValue item) {
    return item != null
        && (item.has(Backend.MARK) ? Format.count(item, Format.VERSION) : 1) < version;
  }
}
