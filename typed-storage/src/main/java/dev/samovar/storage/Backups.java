package dev.samovar.storage;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import java.util.Optional;

/**
 * The copy that a reset keeps of an item, one for each key. It stays in the item's area, where it
 * is moved atomically and is as private as before. Only copies from {@code sync} go to {@code
 * local}, since the longer key could put them over the limit for one item.
 */
final class Backups {
  private static final String PREFIX = "$samovar/backup/";

  private Backups() {}

  /** Stages the removal of whatever the key holds, and a copy of it. */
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
    if (home(area) != area && transaction.batch.addition(PREFIX) == null) {
      transaction.batch.add(new CopiesToLocal());
    }
    transaction.put(copyKey(area, key), item);
    transaction.put(key, null);
  }

  static Optional<JsonValue> read(Area area, String key) {
    String copyKey = copyKey(area, key);
    Transaction current = area.transaction();
    JsonValue staged = current != null && current.area == area ? current.peek(copyKey) : null;
    return Optional.ofNullable(
        staged != null ? staged : home(area).read(new String[] {copyKey}, null).get(copyKey));
  }

  static void discard(Area area, String key) {
    String copyKey = copyKey(area, key);
    home(area).change(new String[] {copyKey}, transaction -> transaction.put(copyKey, null));
  }

  private static Area home(Area area) {
    return area.name.equals("sync") ? Store.local().area() : area;
  }

  private static String copyKey(Area area, String key) {
    return PREFIX + area.name + "/" + key;
  }

  /**
   * Moves the copies that a batch of {@code sync} has staged to {@code local}. They are written
   * only now, so that a reset which is undone replaces no earlier copy, and before the batch, so
   * that no item goes without one. Taking the lock of {@code local} as well could deadlock, and
   * that of {@code sync} already guards these keys.
   */
  private static final class CopiesToLocal extends Batch.Addition {
    private final Area local = Store.local().area();
    private final Items replaced = new Items();
    private final Items added = new Items();

    CopiesToLocal() {
      super(PREFIX);
    }

    @Override
    boolean beforeStore(Transaction layer) {
      Items copies = new Items();
      for (String key : layer.changes().keys()) {
        if (key.startsWith(PREFIX)) {
          copies.put(key, layer.changes().get(key));
          layer.changes().forget(key);
        }
      }
      if (copies.size() == 0) {
        return true;
      }
      Items earlier = local.fetch(copies);
      if (!layer.area.writer.hasTurn()) {
        return false;
      }
      try {
        local.backend.set(local.name, copies.toJson()).await();
      } catch (ChromeException e) {
        throw QuotaExceededException.translate(local, copies, e);
      }
      for (String key : copies.keys()) {
        (earlier.has(key) ? replaced : added).put(key, earlier.get(key));
      }
      return true;
    }

    @Override
    void afterRefusal() {
      Promises.join(local.backend.set(local.name, replaced.toJson()));
      Promises.join(local.backend.remove(local.name, added.keyArray()));
    }
  }
}
