package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/** The option that gives each write a time after which it reads as absent. */
class Expiry {
  private static final String EXPIRES = "expires";

  private final double millis;

  Expiry(double millis) {
    if (millis <= 0) {
      throw new IllegalArgumentException("The time to expiry must be above 0 ms.");
    }
    this.millis = millis;
  }

  boolean isOver(@Nullable JsonValue item) {
    JsonValue time = timeOf(item);
    return time.isNumber() && time.asDouble() <= Async.now();
  }

  void stamp(Node envelope, @Nullable JsonValue former) {
    JsonValue kept = timeOf(former);
    Nodes.put(
        envelope,
        EXPIRES,
        Nodes.ofNumber(kept.isNumber() ? kept.asDouble() : Async.now() + millis));
  }

  /** Returns those of the keys whose items have expired. */
  String[] overAmong(String[] keys, Items items) {
    Items expired = new Items();
    for (String key : keys) {
      if (isOver(items.get(key))) {
        expired.put(key, null);
      }
    }
    return expired.keys();
  }

  /** Frees the space of the expired ones among the items, without making the reader wait. */
  void sweep(Area area, String[] keys, Items items) {
    String[] due = overAmong(keys, items);
    if (due.length > 0) {
      Upkeep.start(
          area,
          due,
          transaction -> {
            Items present = transaction.read(due);
            for (String key : due) {
              if (isOver(present.get(key))) {
                transaction.put(key, null);
              }
            }
          });
    }
  }

  private static JsonValue timeOf(@Nullable JsonValue item) {
    return item != null && item.has(Backend.MARK) && Format.count(item, Backend.MARK) == 1
        ? item.get(EXPIRES)
        : JsonValue.NULL;
  }
}
