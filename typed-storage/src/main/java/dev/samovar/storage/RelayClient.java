package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import org.jspecify.annotations.Nullable;

/**
 * A content script's side of writing through the worker. {@link Relay} has the other side. It is
 * not final, for the reason given in {@link Format}.
 */
class RelayClient implements Writer {
  static final String AREA = "area";
  static final String EXPECTED = "expected";
  static final String CHANGES = "changes";
  static final String INITIALIZE = "initialize";
  static final String KEY = "key";
  static final String TEXT = "text";
  static final String SIZE = "size";

  // The outcomes, which are a reply's mark.
  static final int STORED = 1;
  static final int CONFLICT = 2;
  static final int REFUSED = 3;
  static final int OVER_QUOTA = 4;
  static final int FAILED = 5;

  private static final int PROBES = 5;
  private static final int PROBE_MILLIS = 100;

  private final Area area;

  RelayClient(Area area) {
    this.area = area;
  }

  @Override
  public @Nullable Subscription begin() {
    Area.hop();
    return null;
  }

  /**
   * Has the worker store the batch if all that it read is unchanged, and returns whether it did.
   */
  @Override
  public boolean store(Transaction batch) {
    if (batch.items.size() == 0) {
      return isCurrent(batch.observed);
    }
    Items request = new Items();
    request.put(EXPECTED, batch.observed.toJson());
    request.put(CHANGES, batch.items.toJson());
    return ask(request, batch.items.keys()[0]);
  }

  /** Has the worker compute and store a value's initial one. */
  void initialize(String key) {
    Items request = new Items();
    request.put(INITIALIZE, JsonValue.of(key));
    ask(request, key);
  }

  /** Adds the way out to Chrome's refusal of the read that comes before each write. */
  @Override
  public RuntimeException explain(String[] keys, RuntimeException failure) {
    if (!(failure instanceof ChromeException chrome && chrome.reason().contains("not allowed"))) {
      return failure;
    }
    return new WriteRefusedException(
        area.name,
        keys.length == 0 ? "" : keys[0],
        "Content scripts have no access to "
            + area.name
            + " storage. In the worker, call setAccessLevel(TRUSTED_AND_UNTRUSTED_CONTEXTS) on the"
            + " area and openToContentScripts() on the value.");
  }

  /** Work that only reads needs no worker: one more read shows that it saw a single moment. */
  private boolean isCurrent(Items observed) {
    String[] keys = observed.keys();
    if (keys.length > 1) {
      Items present = area.fetch(observed);
      for (String key : keys) {
        if (!Items.same(observed.get(key), present.get(key))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean ask(Items request, String firstKey) {
    JsonValue reply = send(request);
    if (reply.isNull()) {
      throw explainSilence(firstKey);
    }
    int outcome = reply.isObject() ? Format.count(reply, Backend.MARK) : 0;
    if (outcome == 0) {
      throw new IllegalStateException(
          "Another runtime.onMessage listener answered a write meant for the worker's storage."
              + " It must ignore messages that have a $samovar field.");
    }
    if (outcome == STORED || outcome == CONFLICT) {
      return outcome == STORED;
    }
    String key = text(reply, KEY);
    if (outcome == REFUSED) {
      throw refusal(key);
    }
    throw outcome == OVER_QUOTA
        ? new QuotaExceededException(area.name, key, Format.count(reply, SIZE), text(reply, TEXT))
        : new StorageException(area.name, key, text(reply, TEXT), null);
  }

  private JsonValue send(Items request) {
    request.put(Backend.MARK, JsonValue.of("storage"));
    request.put(AREA, JsonValue.of(area.name));
    return area.backend.askWorker(request.toJson()).await();
  }

  /**
   * A worker that is being stopped is as silent as one that has opened nothing, but it answers an
   * empty request once it is back. It may have stored the write, so that must not be sent again.
   */
  private RuntimeException explainSilence(String key) {
    for (int probe = 0; probe < PROBES; probe++) {
      Async.sleep(PROBE_MILLIS);
      if (!send(new Items()).isNull()) {
        return new ChromeException(
            "runtime.sendMessage",
            "The worker stopped before it answered. Read to see whether the write was stored.");
      }
    }
    return refusal(key);
  }

  private static String text(JsonValue reply, String field) {
    return Nodes.stringValue((Node) reply.get(field).toJs());
  }

  private WriteRefusedException refusal(String key) {
    return new WriteRefusedException(
        area.name,
        key,
        "This content script may not write \""
            + key
            + "\". Call openToContentScripts() on it at the start of the worker's main.");
  }
}
