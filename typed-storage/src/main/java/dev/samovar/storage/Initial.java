package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A first value that is computed under the lock, so by one context only, and then stored. */
class Initial<T extends @Nullable Object> {
  private final Supplier<? extends T> supplier;

  Initial(Supplier<? extends T> supplier) {
    this.supplier = supplier;
  }

  T compute() {
    return supplier.get();
  }

  /** Returns the stored value, storing the initial one first if there is none. */
  T obtain(StoredValue<T> value) {
    Area area = value.store.area();
    Format<T> format = value.format;
    String key = value.name;
    if (area.writer instanceof RelayClient relay) {
      relay.initialize(key);
      JsonValue item = format.open(area, key, area.fetch(Items.of(key)).get(key));
      if (item == null) {
        throw new StorageException(
            area.name, key, "The worker stored no initial value for \"" + key + "\".", null);
      }
      return format.decode(area, key, item);
    }
    return area.writeForRead(
        new String[] {key},
        QueuedWrite.ORDINARY,
        transaction -> {
          JsonValue item = format.open(area, key, transaction.read(key).get(key));
          if (item != null) {
            return format.decode(area, key, item);
          }
          T first = compute();
          transaction.put(key, format.seal(format.codec.encode(first), null));
          return first;
        });
  }
}
