package dev.samovar.storage;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import dev.samovar.storage.internal.Backend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an area's items as JSON text, and brings them back. */
final class Snapshots {
  private static final String FORMAT = "samovarSnapshot";
  private static final String ITEMS = "items";

  private Snapshots() {}

  static String take(Area area, Stored<?>[] only) {
    Items all = Listing.of(area, "");
    Items taken = new Items();
    for (String key : all.keys()) {
      if (only.length == 0 ? !key.startsWith(Backend.MARK) : owner(only, key) != null) {
        taken.put(key, all.get(key));
      }
    }
    return JsonValue.object().put(FORMAT, 1).put(ITEMS, taken.toJson()).build().toString();
  }

  static void restore(Area area, String snapshot, Stored<?>[] contents) {
    Items incoming = validate(area, itemsOf(JsonValue.parse(snapshot)), contents);
    area.change(
        new String[] {QueuedWrite.ANY_KEY},
        transaction -> {
          Items keys = Listing.within(transaction, "");
          keys.putAll(incoming);
          transaction.load(keys.keys());
          for (Stored<?> stored : contents) {
            replace(transaction, stored, keys.keys(), incoming);
          }
        });
  }

  private static void replace(
      Transaction transaction, Stored<?> stored, String[] keys, Items incoming) {
    Items written = new Items();
    for (String key : keys) {
      if (stored.owns(key)) {
        if (!stored.format.isReadable(transaction.area, key, transaction.peek(key))) {
          Backups.reset(transaction, key);
        }
        transaction.put(key, incoming.get(key));
        written.put(key, null);
      }
    }
    stored.written(transaction, written.keys());
  }

  private static JsonValue itemsOf(JsonValue snapshot) {
    int format = snapshot.isObject() ? Format.count(snapshot, FORMAT) : 0;
    if (format > 1) {
      throw new ValidationException(
          FORMAT, "the snapshot comes from a newer release; update the extension to restore it");
    }
    if (format < 1 || !snapshot.get(ITEMS).isObject()) {
      throw new ValidationException("", "not a snapshot; expected the text from Store.snapshot()");
    }
    return snapshot.get(ITEMS);
  }

  /** Returns the items as they will be stored, or throws with everything that is wrong. */
  private static Items validate(Area area, JsonValue json, Stored<?>[] contents) {
    Items items = new Items(json);
    Items valid = new Items();
    List<Violation> violations = new ArrayList<>();
    for (String key : items.keys()) {
      Stored<?> owner = owner(contents, key);
      try {
        if (owner == null) {
          throw new ValidationException("", "belongs to no value or map passed to restore()");
        }
        Stored.checkKey(key);
        JsonValue item = items.get(key);
        valid.put(key, owner.format.seal(owner.format.revalidate(area, key, item), item));
      } catch (UnreadableValueException e) {
        violations.add(new Violation(key, e.problem));
      } catch (ValidationException e) {
        violations.add(new Violation(key, String.valueOf(e.getMessage())));
      }
    }
    if (!violations.isEmpty()) {
      throw new ValidationException(violations);
    }
    return valid;
  }

  private static @Nullable Stored<?> owner(Stored<?>[] declarations, String key) {
    for (Stored<?> stored : declarations) {
      if (stored.owns(key)) {
        return stored;
      }
    }
    return null;
  }
}
