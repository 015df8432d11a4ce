package dev.samovar.testkit.storage;

import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The raw items of one area of an {@link InMemoryStorage}, for arranging and checking a test.
 * Changes made here obey the size quotas, and reach watchers when the test next awaits.
 */
public final class InMemoryArea {
  final Limits limits;
  final List<Consumer<JsonValue>> listeners = new ArrayList<>();
  boolean openToContentScripts;
  int reads;

  private final Map<String, JsonValue> items = new TreeMap<>(ChromeValues.KEY_ORDER);
  private long bytes;
  private int writes;
  private @Nullable String nextFailure;

  InMemoryArea(String name) {
    limits = new Limits(name);
    openToContentScripts = !name.equals("session");
  }

  /** Returns the item under a key as it is stored, or null if there is none. */
  public @Nullable JsonValue get(String key) {
    return items.get(ChromeValues.wellFormed(key));
  }

  /** Returns a copy of all items, in Chrome's order. */
  public Map<String, JsonValue> getAll() {
    return new LinkedHashMap<>(items);
  }

  /**
   * Stores an item as JavaScript would, with no validation and no lock.
   *
   * @throws IllegalStateException if it does not fit
   */
  public void set(String key, JsonValue item) {
    store(JsonValue.object().put(key, item).build());
  }

  /** Removes the item under a key, if there is one. */
  public void remove(String key) {
    delete(List.of(key));
  }

  /** Removes all items, as a restart of the browser does to {@code session}. */
  public void clear() {
    delete(List.copyOf(items.keySet()));
  }

  /** Returns how many calls the code under test has made to read items or keys. */
  public int readCalls() {
    return reads;
  }

  /** Returns how many calls it has made to set or remove items, refused ones included. */
  public int writeCalls() {
    return writes;
  }

  /** Makes its next call to set or remove items fail with this text, as a full disk would. */
  public void failNextWrite(String reason) {
    nextFailure = reason;
  }

  /** Counts a call that writes, and refuses it if it is to fail or comes too soon. */
  void admitWrite(String method) {
    writes++;
    String failure = nextFailure;
    nextFailure = null;
    if (failure != null) {
      throw new Refusal(failure);
    }
    limits.countWrite(method);
  }

  void store(JsonValue incoming) {
    Map<String, JsonValue> next = new TreeMap<>(ChromeValues.KEY_ORDER);
    JsonValue converted = ChromeValues.convert(incoming);
    converted.keys().forEach(key -> next.put(key, converted.get(key)));
    long total = bytes;
    int count = items.size();
    for (Map.Entry<String, JsonValue> entry : next.entrySet()) {
      int size = ChromeValues.sizeOf(entry.getKey(), entry.getValue());
      limits.checkItem(size);
      total += size - bytesOf(entry.getKey());
      count += items.containsKey(entry.getKey()) ? 0 : 1;
    }
    limits.checkArea(total, count);
    bytes = total;
    JsonValue.Builder event = JsonValue.object();
    next.forEach((key, item) -> note(event, key, items.put(key, item), item));
    announce(event.build());
  }

  void delete(Collection<String> keys) {
    JsonValue.Builder event = JsonValue.object();
    for (String given : keys) {
      String key = ChromeValues.wellFormed(given);
      bytes -= bytesOf(key);
      note(event, key, items.remove(key), null);
    }
    announce(event.build());
  }

  Collection<String> keys() {
    return items.keySet();
  }

  int bytesOf(String key) {
    JsonValue item = get(key);
    return item == null ? 0 : ChromeValues.sizeOf(key, item);
  }

  private static void note(
      JsonValue.Builder event, String key, @Nullable JsonValue before, @Nullable JsonValue after) {
    JsonValue.Builder change = JsonValue.object();
    if (after != null) {
      change.put("newValue", after);
    }
    if (before != null) {
      change.put("oldValue", before);
    }
    if (before == null ? after != null : !before.equals(after)) {
      event.put(key, change.build());
    }
  }

  private void announce(JsonValue event) {
    if (event.size() > 0) {
      List.copyOf(listeners).forEach(listener -> listener.accept(event));
    }
  }
}
