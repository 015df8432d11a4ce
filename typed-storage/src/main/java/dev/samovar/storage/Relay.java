package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.internal.Backend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The worker's side of content scripts' writes. A web page can take a content script over, so a
 * request is trusted for nothing: the origin is the one that Chrome reports, each value is
 * validated by the worker's own declaration, and no reply tells anything about a key that is not
 * open.
 */
final class Relay {
  private static final PerContext<Relay> RELAYS =
      new PerContext<>() {
        @Override
        Relay create(Backend backend) {
          Relay relay = new Relay();
          backend.serve((request, origin) -> Async.start(() -> relay.answer(request, origin)));
          return relay;
        }
      };

  private final List<Opening> openings = new ArrayList<>();
  private final Reservations reservations = new Reservations();

  private static final class Opening {
    final Stored<?> stored;
    final String[] origins;

    Opening(Stored<?> stored, String[] origins) {
      this.stored = stored;
      this.origins = origins;
    }

    boolean admits(String origin) {
      for (String allowed : origins) {
        if (allowed.equals(origin)) {
          return true;
        }
      }
      return origins.length == 0;
    }
  }

  static void open(Stored<?> stored, String[] origins) {
    for (String origin : origins) {
      int host = origin.indexOf("://") + 3;
      if (host < 4 || origin.indexOf('/', host) >= 0 || origin.indexOf('*') >= 0) {
        throw new IllegalArgumentException(
            "\"" + origin + "\" is not an origin. Write it as https://example.com, with no path.");
      }
    }
    RELAYS.get().openings.add(new Opening(stored, origins.clone()));
  }

  private JsonValue answer(JsonValue request, String origin) {
    JsonValue areaName = request.get(RelayClient.AREA);
    List<Stored<?>> open = openTo(origin, areaName);
    if (open.isEmpty()) {
      String[] keys = keysToWrite(request);
      return reply(RelayClient.REFUSED, keys.length == 0 ? "" : keys[0]).build();
    }
    Area area = open.get(0).store.area();
    if (request.has(RelayClient.RESERVE)) {
      return reply(RelayClient.RESERVED, "")
          .put(RelayClient.TICKET, reservations.reserve(area))
          .build();
    }
    Reservation reservation = reservations.find(area, Format.count(request, RelayClient.TICKET));
    try {
      return write(request, area, open, reservation);
    } finally {
      if (reservation != null) {
        reservation.cancel();
      }
    }
  }

  private static JsonValue write(
      JsonValue request, Area area, List<Stored<?>> open, @Nullable Reservation reservation) {
    String[] keys = keysToWrite(request);
    if (keys.length == 0) {
      return reply(RelayClient.REFUSED, "").build();
    }
    List<Stored<?>> owners = new ArrayList<>();
    for (String key : keys) {
      Stored<?> owner = owner(open, key);
      if (owner == null) {
        return reply(RelayClient.REFUSED, key).build();
      }
      owners.add(owner);
    }
    try {
      if (request.get(RelayClient.INITIALIZE).isString()) {
        owners.get(0).initialize();
        return reply(RelayClient.STORED, "").build();
      }
      Transaction.Work<Boolean, RuntimeException> work =
          transaction ->
              isUnchanged(transaction, request, open)
                  && apply(transaction, items(request.get(RelayClient.CHANGES)), owners);
      boolean stored = reservation == null ? area.write(keys, work) : reservation.use(work);
      return reply(stored ? RelayClient.STORED : RelayClient.CONFLICT, "").build();
    } catch (QuotaExceededException e) {
      return reply(RelayClient.OVER_QUOTA, e.key())
          .put(RelayClient.SIZE, e.size())
          .put(RelayClient.TEXT, e.chromeText)
          .build();
    } catch (RuntimeException e) {
      return reply(RelayClient.FAILED, e instanceof StorageException known ? known.key() : keys[0])
          .put(RelayClient.TEXT, "The worker did not store the write: " + e.getMessage())
          .build();
    }
  }

  private static String[] keysToWrite(JsonValue request) {
    JsonValue initialize = request.get(RelayClient.INITIALIZE);
    return initialize.isString()
        ? new String[] {initialize.asString()}
        : items(request.get(RelayClient.CHANGES)).keys();
  }

  /** Checks only what is open, or a script could test its guesses of a secret. */
  private static boolean isUnchanged(
      Transaction transaction, JsonValue request, List<Stored<?>> open) {
    Items expected = items(request.get(RelayClient.EXPECTED));
    Items checked = new Items();
    for (String key : expected.keys()) {
      if (owner(open, key) != null) {
        checked.put(key, null);
      }
    }
    // Where the script listed a map, an entry that it did not see is a change too.
    Items listed = items(request.get(RelayClient.LISTED));
    for (Stored<?> stored : open) {
      if (listed.has(stored.name) || listed.has("")) {
        checked.putAll(stored.storedKeys(transaction.area));
      }
    }
    String[] keys = checked.keys();
    Items actual = transaction.read(keys);
    for (String key : keys) {
      if (!Items.same(expected.get(key), actual.get(key))) {
        return false;
      }
    }
    return true;
  }

  private static boolean apply(Transaction transaction, Items changes, List<Stored<?>> owners) {
    String[] keys = changes.keys();
    transaction.load(keys);
    for (int i = 0; i < keys.length; i++) {
      Stored<?> owner = owners.get(i);
      Stored.checkKey(keys[i]);
      JsonValue json = owner.format.validateWrite(transaction.area, keys[i], changes.get(keys[i]));
      owner.format.replace(transaction, keys[i], json);
      owner.written(transaction, new String[] {keys[i]});
    }
    return true;
  }

  private List<Stored<?>> openTo(String origin, JsonValue areaName) {
    List<Stored<?>> open = new ArrayList<>();
    for (Opening opening : openings) {
      if (areaName.equals(JsonValue.of(opening.stored.store.name)) && opening.admits(origin)) {
        open.add(opening.stored);
      }
    }
    return open;
  }

  private static @Nullable Stored<?> owner(List<Stored<?>> open, String key) {
    for (Stored<?> stored : open) {
      if (stored.owns(key)) {
        return stored;
      }
    }
    return null;
  }

  private static Items items(JsonValue json) {
    return json.isObject() ? new Items(json) : new Items();
  }

  private static JsonValue.Builder reply(int outcome, String key) {
    return JsonValue.object().put(Backend.MARK, outcome).put(RelayClient.KEY, key);
  }
}
