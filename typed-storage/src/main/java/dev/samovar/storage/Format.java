package dev.samovar.storage;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * How one declaration's values become stored items, in format version 1. A value is stored bare
 * unless something must go with it; then it goes in an envelope in the same item, so that the two
 * cannot be torn apart.
 *
 * <p>Each option is a field that stays null unless it is asked for, which keeps its code out of
 * other programs' bundles. For that its class must not be final: TeaVM links every call to a final
 * class, whether or not it has instances.
 */
final class Format<T extends @Nullable Object> {
  static final String VERSION = "version";
  static final String VALUE = "value";

  final Codec<T> codec;
  int version = 1;
  boolean nullRemoves;
  @Nullable Migration<T> migration;
  @Nullable Expiry expiry;
  @Nullable Compression compression;
  Cache.@Nullable Option caching;

  Format(Codec<T> codec) {
    // A hand-written codec gets checked for what Chrome would change, and its exceptions typed.
    this.codec = NodeCodec.from(codec);
  }

  Format<T> copy() {
    Format<T> copy = new Format<>(codec);
    copy.version = version;
    copy.nullRemoves = nullRemoves;
    copy.migration = migration;
    copy.expiry = expiry;
    copy.compression = compression;
    copy.caching = caching;
    return copy;
  }

  Format<T> expiringAfter(double millis) {
    Format<T> copy = copy();
    copy.expiry = new Expiry(millis);
    return copy;
  }

  Format<T> compressed() {
    Format<T> copy = copy();
    copy.compression = new Compression();
    return copy;
  }

  Format<T> cached() {
    Format<T> copy = copy();
    copy.caching = new Cache.Option();
    return copy;
  }

  /** Reads the items for the keys, and stores the migration of those that need one. */
  Items read(Area area, String... keys) {
    return tidy(area, keys, readAsStored(area, keys));
  }

  /**
   * Reads the items for an update, and does their upkeep at once. An update fails if its key is
   * written while its function runs. If the function read an expired or outdated item itself, the
   * upkeep that this sets off would be taken for such a write.
   */
  Items readForUpdate(Transaction transaction, String[] keys) {
    return tidy(transaction.area, keys, transaction.read(keys));
  }

  Items readAsStored(Area area, String[] keys) {
    return area.read(keys, caching == null ? null : caching.of(area));
  }

  /**
   * Does the upkeep that reading the items has shown to be due, and returns them as they are now.
   */
  Items tidy(Area area, String[] keys, Items items) {
    if (expiry != null) {
      expiry.sweep(area, keys, items);
    }
    return migration == null ? items : migration.apply(area, this, keys, items);
  }

  /** Returns the item ready for {@link #decode}, or null if there is none or it has expired. */
  @Nullable JsonValue open(Area area, String key, @Nullable JsonValue item) {
    if (item == null || !item.has(Backend.MARK)) {
      return item;
    }
    if (expiry != null && expiry.isOver(item)) {
      return null;
    }
    return compression == null ? item : compression.expand(area, key, item);
  }

  /** Returns the value of an opened item. */
  T decode(Area area, String key, JsonValue item) {
    int format = 1;
    int stored = 1;
    JsonValue json = item;
    if (item.has(Backend.MARK)) {
      format = count(item, Backend.MARK);
      stored = count(item, VERSION);
      json = item.get(VALUE);
      if (format > 1 || stored > version) {
        throw new UnreadableValueException(area.name, key, UnreadableValueException.NEWER, null);
      }
      if (format < 1 || stored < 1 || !item.has(VALUE)) {
        throw new UnreadableValueException(
            area.name, key, "is damaged, or needs compressed()", null);
      }
    }
    try {
      return migration != null && stored < version
          ? migration.upgrade(area, key, stored, json)
          : Lenient.decode(codec, json);
    } catch (ValidationException e) {
      throw new UnreadableValueException(area.name, key, "is invalid", e);
    }
  }

  /**
   * Returns the item for an encoded value.
   *
   * @param former the item whose time of expiry carries over, if any
   */
  @Nullable JsonValue seal(@Nullable JsonValue json, @Nullable JsonValue former) {
    if (json == null || (nullRemoves && json.isNull())) {
      return null;
    }
    if (version == 1 && expiry == null && compression == null && !json.has(Backend.MARK)) {
      return json;
    }
    Node envelope = Nodes.newObject();
    Nodes.put(envelope, Backend.MARK, Nodes.ofNumber(1));
    Nodes.put(envelope, VERSION, Nodes.ofNumber(version));
    Nodes.put(envelope, VALUE, (Node) json.toJs());
    if (expiry != null) {
      expiry.stamp(envelope, former);
    }
    if (compression != null) {
      compression.shrink(envelope);
    }
    return JsonValue.fromJs(envelope);
  }

  /** Stages an encoded value, or a removal, for a loaded key whose present item is readable. */
  void replace(Transaction transaction, String key, @Nullable JsonValue json) {
    JsonValue present = open(transaction.area, key, transaction.peek(key));
    if (present != null) {
      decode(transaction.area, key, present);
    }
    transaction.put(key, seal(json, null));
  }

  /** Stages what an update function returned, unless that would undo a write nested in it. */
  void finishUpdate(
      Transaction transaction, String key, @Nullable JsonValue before, @Nullable JsonValue json) {
    JsonValue item = seal(json, null);
    transaction.awaitNested();
    if (!Items.same(before, transaction.peek(key))) {
      throw new IllegalStateException(
          "\"" + key + "\" was written inside its own update. Return the new value instead.");
    }
    transaction.put(key, item);
  }

  /**
   * Validates an item that is stored or comes from a snapshot, and returns its value encoded anew
   * at the present version.
   */
  @Nullable JsonValue revalidate(Area area, String key, @Nullable JsonValue item) {
    JsonValue opened = open(area, key, item);
    return opened == null ? null : Lenient.encode(codec, decode(area, key, opened));
  }

  /** As {@link #revalidate}, for an item that is new and so must meet every constraint. */
  @Nullable JsonValue validateWrite(Area area, String key, @Nullable JsonValue item) {
    JsonValue opened = open(area, key, item);
    return opened == null ? null : codec.encode(decode(area, key, opened));
  }

  boolean isReadable(Area area, String key, @Nullable JsonValue item) {
    try {
      revalidate(area, key, item);
      return true;
    } catch (UnreadableValueException | ValidationException e) {
      return false;
    }
  }

  /** Returns an envelope's whole-numbered field, or 0 if it is anything else. */
  static int count(JsonValue envelope, String field) {
    Node number = Nodes.get((Node) envelope.toJs(), field);
    return Nodes.isInt(number) ? (int) Nodes.numberValue(number) : 0;
  }
}
