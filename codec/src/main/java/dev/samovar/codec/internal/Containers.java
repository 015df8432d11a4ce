package dev.samovar.codec.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The codecs for lists, sets and maps. */
@UsedByGeneratedCode
public final class Containers {
  private Containers() {}

  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<List<T>> list(NodeCodec<T> element) {
    return new NodeCodec<>() {
      @Override
      public @Nullable List<T> read(@Nullable Node json, Trail trail) {
        if (!trail.expect(Nodes.isArray(json), "an array", json) || !trail.enter()) {
          return null;
        }
        @Nullable Object[] values = new Object[Nodes.length(json)];
        for (int i = 0; i < values.length; i++) {
          values[i] = element.read(Nodes.at(json, i), trail);
          trail.atIndex(i);
        }
        trail.depth--;
        return new FixedList<>(values);
      }

      @Override
      @Nullable Node write(List<T> values, Trail trail) {
        return writeAll(element, values, trail);
      }
    };
  }

  @UsedByGeneratedCode
  public static <T extends @Nullable Object> NodeCodec<Set<T>> set(NodeCodec<T> element) {
    return new NodeCodec<>() {
      @Override
      public @Nullable Set<T> read(@Nullable Node json, Trail trail) {
        if (!trail.expect(Nodes.isArray(json), "an array", json) || !trail.enter()) {
          return null;
        }
        Set<T> values = new LinkedHashSet<>();
        for (int i = 0; i < Nodes.length(json); i++) {
          int mark = trail.count;
          T value = element.read(Nodes.at(json, i), trail);
          if (trail.count == mark && !values.add(value)) {
            trail.fail("repeats an earlier element");
          }
          trail.atIndex(i);
        }
        trail.depth--;
        return Collections.unmodifiableSet(values);
      }

      @Override
      @Nullable Node write(Set<T> values, Trail trail) {
        return writeAll(element, values, trail);
      }
    };
  }

  static <T extends @Nullable Object> @Nullable Node writeAll(
      NodeCodec<T> element, Collection<? extends T> values, Trail trail) {
    if (!trail.enterToWrite()) {
      return null;
    }
    Node json = Nodes.newArray();
    int index = 0;
    for (T value : values) {
      Nodes.add(json, element.writeAny(value, trail));
      trail.atIndex(index++);
    }
    trail.depth--;
    return json;
  }

  /** The key's codec must write strings. */
  @UsedByGeneratedCode
  public static <K, V extends @Nullable Object> NodeCodec<Map<K, V>> map(
      NodeCodec<K> keyCodec, NodeCodec<V> valueCodec) {
    return new NodeCodec<>() {
      @Override
      public @Nullable Map<K, V> read(@Nullable Node json, Trail trail) {
        if (!trail.expect(Nodes.isObject(json), "an object", json) || !trail.enter()) {
          return null;
        }
        Map<K, V> values = new LinkedHashMap<>();
        Node names = Nodes.keys(json);
        for (int i = 0; i < Nodes.length(names); i++) {
          int mark = trail.count;
          Node name = Nodes.at(names, i);
          K key = keyCodec.read(name, trail);
          if (trail.count == mark && values.containsKey(key)) {
            trail.fail("repeats an earlier key");
          }
          trail.aboutKey();
          values.put(key, valueCodec.read(Nodes.get(json, Nodes.stringValue(name)), trail));
          trail.atKey(name);
        }
        trail.depth--;
        return Collections.unmodifiableMap(values);
      }

      @Override
      @Nullable Node write(Map<K, V> values, Trail trail) {
        if (!trail.enterToWrite()) {
          return null;
        }
        Node json = Nodes.newObject();
        for (Map.Entry<K, V> entry : values.entrySet()) {
          Node name = keyCodec.writeAny(entry.getKey(), trail);
          if (Nodes.isString(name) && !Nodes.isMissing(Nodes.get(json, Nodes.stringValue(name)))) {
            trail.fail("repeats an earlier key");
          }
          trail.aboutKey();
          Node value = valueCodec.writeAny(entry.getValue(), trail);
          if (Nodes.isString(name)) {
            Nodes.put(json, Nodes.stringValue(name), value);
          }
          trail.atKey(name);
        }
        trail.depth--;
        return json;
      }
    };
  }
}
