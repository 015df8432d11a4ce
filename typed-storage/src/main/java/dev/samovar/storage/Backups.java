package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import java.util.Optional;

/**
 * The copy that a reset keeps of an item, one for each key. It stays in the item's area, where it
 * is moved atomically and is as private as before. Only copies from {@code sync} go to {@code
 * local}, since the longer key could put them over the limit for one item.
 */
final class Backups {
  private Backups() {}

  /** Stages the removal of whatever the key holds, after copying it. */
  static void reset(Transaction transaction, String key) {
    Area area = transaction.area;
    if (area.isRelayed()) {
      throw new WriteRefusedException(
          area.name, key, "A content script cannot reset \"" + key + "\". Ask the worker to.");
    }
    JsonValue item = transaction.read(key).get(key);
    if (item == null) {
      return;
    }
    Area home = home(area);
    String copyKey = copyKey(area, key);
    if (home == area) {
      transaction.load(copyKey);
      transaction.put(copyKey, item);
    } else {
      // Taking a second lock could deadlock, and the lock of sync already guards this key.
      Items copy = new Items();
      copy.put(copyKey, item);
      home.send(copy, false);
    }
    transaction.put(key, null);
  }

  static Optional<JsonValue> read(Area area, String key) {
    String copyKey = copyKey(area, key);
    return Optional.ofNullable(home(area).read(new String[] {copyKey}, null).get(copyKey));
  }

  static void discard(Area area, String key) {
    String[] keys = {copyKey(area, key)};
    home(area)
        .change(
            keys,
            transaction -> {
              transaction.load(keys);
              transaction.put(keys[0], null);
            });
  }

  private static Area home(Area area) {
    return area.name.equals("sync") ? Store.local().area() : area;
  }

  private static String copyKey(Area area, String key) {
    return "$samovar/backup/" + area.name + "/" + key;
  }
}
