package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;

/**
 * A content script's side of writing through the worker. {@link Relay} has the other side. It is
 * not final, for the reason given in {@link Format}.
 */
class RelayClient implements Writer {
  static final String AREA = "area";
  static final String EXPECTED = "expected";
  static final String LISTED = "listed";
  static final String RESERVE = "reserve";
  static final String TICKET = "ticket";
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
  static final int RESERVED = 6;

  /** A write gives up once it has lost this often, and for this long. */
  private static final int LEAST_LOSSES = 3;

  private static final int PATIENCE_MILLIS = 10_000;

  private static final int PROBES = 5;
  private static final int PROBE_MILLIS = 100;

  private final Area area;

  /** How often in a row a batch has found that what it read had changed, and since when. */
  private int losses;

  private double losingSince;

  /** Names the {@link Reservation} that the worker holds for this turn; 0 if there is none. */
  private int ticket;

  RelayClient(Area area) {
    this.area = area;
  }

  @Override
  public void beginTurn() {
    if (losses == 0) {
      Area.letOthersRun();
      return;
    }
    Promise<JsonValue> reply = send(Items.of(RESERVE));
    // Without a reservation the batch may still win, and its own request reports what is wrong.
    if (Promises.join(reply) == null && reply.await().isObject()) {
      ticket = Format.count(reply.await(), TICKET);
    }
  }

  @Override
  public boolean hasTurn() {
    return true;
  }

  @Override
  public boolean mayKeepTurn() {
    return false;
  }

  @Override
  public boolean isTurnWanted() {
    return false;
  }

  @Override
  public void tick(double elapsedMillis) {}

  @Override
  public void endTurn() {
    if (ticket != 0) {
      // If this is lost, the reservation runs out by itself.
      Promises.onSettled(send(withTicket()), (reply, failure) -> {});
    }
  }

  /** Has the worker store the changes if all that the batch read is unchanged. */
  @Override
  public boolean store(Baseline baseline, Items changes) {
    int earlierLosses = losses;
    losses = 0;
    String[] keys = changes.keys();
    if (keys.length == 0) {
      if (isCurrent(baseline)) {
        return true;
      }
      // The error names a key. Work that listed only empty maps has observed none.
      keys = (baseline.observed().size() > 0 ? baseline.observed() : baseline.listed()).keys();
    } else {
      Items request = withTicket();
      request.put(EXPECTED, baseline.observed().toJson());
      request.put(LISTED, baseline.listed().toJson());
      request.put(CHANGES, changes.toJson());
      if (ask(request, keys[0])) {
        return true;
      }
    }
    if (earlierLosses == 0) {
      losingSince = Async.now();
    } else if (earlierLosses + 1 >= LEAST_LOSSES
        && Math.abs(Async.now() - losingSince) >= PATIENCE_MILLIS) {
      throw new StorageException(
          area.name,
          keys[0],
          "Other contexts kept changing what this content script's update of \""
              + keys[0]
              + "\" had read, so nothing was stored. Make the update quicker, or move it into a"
              + " service of the worker.",
          null);
    }
    losses = earlierLosses + 1;
    return false;
  }

  /** Returns a request that uses up the reservation, if there is one. */
  private Items withTicket() {
    Items request = new Items();
    request.put(TICKET, JsonValue.of(ticket));
    ticket = 0;
    return request;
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
  private boolean isCurrent(Baseline baseline) {
    // A copy, since a fibre that has outlived the work may finish a read while we wait.
    Items observed = baseline.observed().copy();
    String[] prefixes = baseline.listed().keys();
    if (observed.size() + prefixes.length < 2) {
      return true;
    }
    JsonValue wanted = prefixes.length == 0 ? observed.keyArray() : JsonValue.NULL;
    Items present = new Items(area.backend.get(area.name, wanted).await());
    for (String key : present.keys()) {
      if (!observed.has(key) && Baseline.startsWithAny(key, prefixes)) {
        observed.put(key, null);
      }
    }
    for (String key : observed.keys()) {
      if (!Items.same(observed.get(key), present.get(key))) {
        return false;
      }
    }
    return true;
  }

  private boolean ask(Items request, String firstKey) {
    JsonValue reply = send(request).await();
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

  private Promise<JsonValue> send(Items request) {
    request.put(Backend.MARK, JsonValue.of("storage"));
    request.put(AREA, JsonValue.of(area.name));
    return area.backend.askWorker(request.toJson());
  }

  /**
   * No reply means either that the worker has opened nothing, or that it was being stopped. In the
   * second case it may have stored the write, so we must not send that again. An empty request
   * tells the two apart, since a worker that is back answers it.
   */
  private RuntimeException explainSilence(String key) {
    for (int probe = 0; probe < PROBES; probe++) {
      Async.sleep(PROBE_MILLIS);
      if (!send(new Items()).await().isNull()) {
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
            + "\". Call openToContentScripts() on it at the start of the worker's main, with this page's origin among any that you name.");
  }
}
