package dev.samovar.testkit;

import dev.samovar.codec.Codec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One area of {@code chrome.storage}, as Chrome holds it. Values are converted as by {@link
 * LoadedExtension#evaluate(String)}. Reading does not wake the worker.
 */
public final class StoredItems {
  private final LoadedExtension extension;
  private final String area;

  StoredItems(LoadedExtension extension, String area) {
    this.extension = extension;
    this.area = area;
  }

  /** The value of a key, or null if it has none. */
  public @Nullable Object get(String key) {
    return run("area.get(argument).then(items => Object.values(items)[0])", key);
  }

  /** The value of a key as the codec reads it, or null if it has none. */
  public <T> @Nullable T get(String key, Codec<T> codec) {
    Object value = get(key);
    return value == null ? null : codec.parse(Scripts.toJson(value));
  }

  /** All keys with their values. */
  public Map<String, @Nullable Object> getAll() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    ((Map<?, ?>) Objects.requireNonNull(run("area.get(null)", null)))
        .forEach((key, value) -> all.put((String) key, value));
    return all;
  }

  /** Stores a string, number, boolean, list, map, record or {@code JsonValue}. */
  public void set(String key, @Nullable Object value) {
    run("area.set({[argument[0]]: argument[1]})", Arrays.asList(key, value));
  }

  /** Stores a value as the codec writes it. */
  public <T> void set(String key, Codec<T> codec, T value) {
    set(key, codec.encode(value));
  }

  /** Removes a key. */
  public void remove(String key) {
    run("area.remove(argument)", key);
  }

  /** Removes all keys. */
  public void clear() {
    run("area.clear()", null);
  }

  private @Nullable Object run(String call, @Nullable Object argument) {
    extension.requirePermission("storage");
    return extension.evaluate(
        "argument => { const area = chrome.storage." + area + "; return " + call + "; }", argument);
  }
}
