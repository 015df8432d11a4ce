package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Converts a value that comes from Chrome.
 *
 * @param <T> what it becomes
 */
@FunctionalInterface
public interface Reader<T extends @Nullable Object> {
  /** Converts the value, which may be {@code undefined}. */
  T read(@Nullable JSObject js);
}
