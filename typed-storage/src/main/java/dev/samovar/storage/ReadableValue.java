package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stored value that can be read and watched.
 *
 * @param <T> the type of the value
 */
public sealed interface ReadableValue<T extends @Nullable Object> permits StoredValue {
  /**
   * Returns the value, or its default if none is stored. Suspends.
   *
   * @throws UnreadableValueException if the stored data is invalid, cannot be migrated, or comes
   *     from a newer release
   */
  T get();

  /**
   * Calls the listener after each change, from any context, until the subscription is closed. The
   * listener runs on a fibre, so it may await. Writes that were merged arrive as one change. A
   * worker that is to be woken by changes must call this before its first await.
   */
  Subscription watch(Consumer<? super Change<T>> listener);
}
