package dev.samovar.storage;

import dev.samovar.chrome.Subscription;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stored value that can be read, watched and followed.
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

  /**
   * Calls the listener with the value as it is now, and then after each change from any context,
   * until the subscription is closed. Unlike a {@link #get} beside a {@link #watch}, it never gives
   * an older value after a newer one.
   *
   * <p>This returns at once, before the first call. The listener may await, and its next call waits
   * until it has returned. A state that cannot be read is skipped, and reported in the console.
   */
  Subscription follow(Consumer<? super T> listener);

  /**
   * Like {@link #follow(Consumer)}, but hands over what {@link #get} would throw, in its place
   * among the values. Following goes on with the next change.
   */
  Subscription follow(Consumer<? super T> listener, Consumer<? super RuntimeException> onFailure);
}
