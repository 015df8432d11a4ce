package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps a followed map's entries, so that a change decodes only those that it touches. */
final class MapView<T> implements Follower.View<Map<String, T>> {
  private final StoredMap<T> map;
  private final Consumer<? super RuntimeException> onFailure;
  private final Map<String, T> values = new HashMap<>();
  private Items items = new Items();

  MapView(StoredMap<T> map, Consumer<? super RuntimeException> onFailure) {
    this.map = map;
    this.onFailure = onFailure;
  }

  @Override
  public void show(Items changes, boolean whole, Consumer<Map<String, T>> listener) {
    if (whole) {
      items = new Items();
      values.clear();
    }
    Area area = map.store.area();
    for (String key : changes.keys()) {
      items.forget(key);
      values.remove(key);
      try {
        JsonValue opened = map.format.open(area, key, changes.get(key));
        if (opened != null) {
          values.put(key, map.format.decode(area, key, opened));
          items.put(key, changes.get(key));
        }
      } catch (UnreadableValueException e) {
        onFailure.accept(e);
      }
    }
    listener.accept(entries());
  }

  private Map<String, T> entries() {
    String[] keys = items.keys();
    Arrays.sort(keys);
    Map<String, T> entries = new LinkedHashMap<>();
    for (String key : keys) {
      if (map.isLive(items.get(key))) {
        entries.put(key.substring(map.name.length()), values.get(key));
      }
    }
    return entries;
  }
}
