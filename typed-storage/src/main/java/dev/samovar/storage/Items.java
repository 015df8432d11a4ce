package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * Stored items by key, in a plain JSON object that goes to and from Chrome as it is. A key that is
 * known to have no item holds a tombstone, which reads as {@code null}.
 */
final class Items {
  private static final String REMOVED = "removed";

  private static final Node TOMBSTONE = tombstone();

  private final Node table;

  Items() {
    table = Nodes.newObject();
  }

  /** Takes over an object from Chrome. */
  @SuppressWarnings("NullAway") // An object is never JSON's null.
  Items(JsonValue object) {
    table = (Node) object.toJs();
  }

  /** Returns a set of keys, with no item for any. */
  static Items of(String... keys) {
    Items items = new Items();
    for (String key : keys) {
      items.put(key, null);
    }
    return items;
  }

  boolean has(String key) {
    return !Nodes.isMissing(Nodes.get(table, key));
  }

  @Nullable JsonValue get(String key) {
    Node item = Nodes.get(table, key);
    return Nodes.isMissing(item) || isTombstone(item) ? null : JsonValue.fromJs(item);
  }

  void put(String key, @Nullable JsonValue item) {
    Nodes.put(table, key, item == null ? TOMBSTONE : (Node) item.toJs());
  }

  void putAll(Items other) {
    Node names = Nodes.keys(other.table);
    for (int i = 0; i < Nodes.length(names); i++) {
      String key = Nodes.stringValue(Nodes.at(names, i));
      Nodes.put(table, key, Nodes.get(other.table, key));
    }
  }

  Items copy() {
    Items copy = new Items();
    copy.putAll(this);
    return copy;
  }

  /** Makes the key unknown again. */
  void forget(String key) {
    Nodes.remove(table, key);
  }

  String[] keys() {
    Node names = Nodes.keys(table);
    String[] keys = new String[Nodes.length(names)];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Nodes.stringValue(Nodes.at(names, i));
    }
    return keys;
  }

  int size() {
    return Nodes.length(Nodes.keys(table));
  }

  JsonValue keyArray() {
    return JsonValue.fromJs(Nodes.keys(table));
  }

  JsonValue toJson() {
    return JsonValue.fromJs(table);
  }

  static boolean same(@Nullable JsonValue a, @Nullable JsonValue b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return Nodes.equal((Node) a.toJs(), (Node) b.toJs());
  }

  static boolean isTombstone(@Nullable Node item) {
    return Nodes.isObject(item)
        && Nodes.equal(Nodes.get(item, Backend.MARK), Nodes.ofString(REMOVED));
  }

  private static Node tombstone() {
    Node tombstone = Nodes.newObject();
    Nodes.put(tombstone, Backend.MARK, Nodes.ofString(REMOVED));
    return tombstone;
  }
}
