package dev.samovar.storage;

import dev.samovar.codec.Codec;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The area that an administrator fills through enterprise policy, and that the extension can only
 * read. The manifest's {@code storage.managed_schema} must describe its keys.
 */
public final class ManagedStore {
  static final ManagedStore INSTANCE = new ManagedStore();

  private final Store store = new Store("managed");

  private ManagedStore() {}

  /** Declares a policy that reads as {@code defaultValue} while it is not set. */
  public <T extends @Nullable Object> ReadableValue<T> value(
      String key, Codec<T> codec, T defaultValue) {
    return store.value(key, codec, defaultValue);
  }

  /** Declares a policy with no default. */
  public <T> ReadableValue<Optional<T>> optional(String key, Codec<T> codec) {
    return store.optional(key, codec);
  }

  /** Sets whether content scripts can read the area, as {@link Store#setAccessLevel} does. */
  public void setAccessLevel(AccessLevel level) {
    store.setAccessLevel(level);
  }
}
