package dev.samovar.storage.internal;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * The browser as one extension context sees it. The methods mirror {@code chrome.storage}, and fail
 * with a {@link ChromeException} that has Chrome's text.
 */
public interface Backend {
  /** The field that marks the library's own items and messages. */
  String MARK = "$samovar";

  /** Reads the items for an array of keys, or all of them for {@code null}, into one object. */
  Promise<JsonValue> get(String area, JsonValue keys);

  /** Returns the array of all keys. */
  Promise<JsonValue> keys(String area);

  /** Writes all of an object's fields, or none. */
  Promise<JsonValue> set(String area, JsonValue items);

  /** Removes all of an array of keys, or none. */
  Promise<JsonValue> remove(String area, JsonValue keys);

  /** Returns the bytes that an array of keys takes, or the whole area for {@code null}. */
  Promise<JsonValue> bytesInUse(String area, JsonValue keys);

  /** Returns the bytes that the area may hold, which may be infinite. */
  double quota(String area);

  /** Returns the bytes that an item counts for in {@code local} and {@code sync}. */
  int sizeOf(String key, JsonValue item);

  /** Sets who may use the area, by Chrome's name for the level. */
  Promise<JsonValue> setAccessLevel(String area, String level);

  /** Reports each change as an object of {@code {oldValue, newValue}} by key, on no fibre. */
  Subscription onChanged(String area, Consumer<JsonValue> listener);

  /**
   * Reports, on no fibre, that changes may have gone unreported. That happens to a page while it is
   * in the back/forward cache.
   */
  Subscription onMissedChanges(Runnable listener);

  /** Whether this context is outside the extension's origin, and so has none of its locks. */
  boolean isContentScript();

  /**
   * Takes a Web Lock, in order of asking. The end of the context releases it too.
   *
   * @param steal whether to take it at once from its holder, ahead of all who wait
   * @param onStolen called, on no fibre, some time after another has stolen it
   */
  Promise<Subscription> lock(String name, boolean steal, Runnable onStolen);

  /** Returns the {@code held} and the {@code pending} locks, as {@code {name, clientId}} each. */
  Promise<JsonValue> queryLocks();

  /** Sends a request to the worker. The reply is JSON's {@code null} if nobody listens for it. */
  Promise<JsonValue> askWorker(JsonValue request);

  /**
   * Answers the messages whose {@link #MARK} is {@code "storage"}, and no others. The handler also
   * gets the sender's origin, as the browser gives it.
   */
  void serve(BiFunction<JsonValue, String, Promise<JsonValue>> handler);
}
