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
    JsonValue area = request.get(RelayClient.AREA);
    JsonValue initialize = request.get(RelayClient.INITIALIZE);
    Items changes =
        initialize.isString()
            ? Items.of(initialize.asString())
            : items(request.get(RelayClient.CHANGES));
    String[] keys = changes.keys();
    List<Stored<?>> owners = new ArrayList<>();
    for (String key : keys) {
      Stored<?> owner = find(area, key, origin);
      if (owner == null) {
        return reply(RelayClient.REFUSED, key).build();
      }
      owners.add(owner);
    }
    if (owners.isEmpty()) {
      return reply(RelayClient.REFUSED, "").build();
    }
    try {
      if (initialize.isString()) {
        owners.get(0).initialize();
        return reply(RelayClient.STORED, "").build();
      }
      Items expected = items(request.get(RelayClient.EXPECTED));
      for (String key : expected.keys()) {
        if (find(area, key, origin) == null) {
          expected.forget(key);
        }
      }
      boolean stored =
          owners.get(0).store.area().write(keys, work -> apply(work, expected, changes, owners));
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

  private static boolean apply(
      Transaction transaction, Items expected, Items changes, List<Stored<?>> owners) {
    Items actual = transaction.read(expected.keys());
    for (String key : expected.keys()) {
      if (!Items.same(expected.get(key), actual.get(key))) {
        return false;
      }
    }
    String[] keys = changes.keys();
    for (int i = 0; i < keys.length; i++) {
      Stored<?> owner = owners.get(i);
      Stored.checkKey(keys[i]);
      JsonValue json = owner.format.revalidate(transaction.area, keys[i], changes.get(keys[i]));
      owner.format.replace(transaction, keys[i], json);
      owner.written(transaction, new String[] {keys[i]});
    }
    return true;
  }

  private @Nullable Stored<?> find(JsonValue area, String key, String origin) {
    for (Opening opening : openings) {
      Stored<?> stored = opening.stored;
      if (area.equals(JsonValue.of(stored.store.name))
          && stored.owns(key)
          && opening.admits(origin)) {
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
