package dev.samovar.storage;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Invalidation;
import dev.samovar.chrome.meta.ChromeApi;
import dev.samovar.chrome.meta.Context;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.storage.internal.Backend;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The real {@code chrome.storage}, Web Locks and runtime messages. */
final class ChromeBackend implements Backend {
  static final Backend INSTANCE = new ChromeBackend();

  private ChromeBackend() {}

  @Override
  public Promise<JsonValue> get(String area, JsonValue keys) {
    return call(area, "get", keys);
  }

  @Override
  public Promise<JsonValue> keys(String area) {
    return Invalidation.hasHappened() || hasGetKeys()
        ? call(area, "getKeys", null)
        : get(area, JsonValue.NULL).then(all -> new Items(all).keyArray());
  }

  @Override
  public Promise<JsonValue> set(String area, JsonValue items) {
    return call(area, "set", items);
  }

  @Override
  public Promise<JsonValue> remove(String area, JsonValue keys) {
    return call(area, "remove", keys);
  }

  @Override
  public Promise<JsonValue> bytesInUse(String area, JsonValue keys) {
    return call(area, "getBytesInUse", keys);
  }

  @Override
  public double quota(String area) {
    Invalidation.check("storage");
    return quotaOf(area);
  }

  @Override
  public int sizeOf(String key, JsonValue item) {
    return measure(key, item.toJs());
  }

  @Override
  public Promise<JsonValue> setAccessLevel(String area, String level) {
    return call(area, "setAccessLevel", JsonValue.object().put("accessLevel", level).build());
  }

  @Override
  public Subscription onChanged(String area, Consumer<JsonValue> listener) {
    Invalidation.check("storage." + area + ".onChanged");
    JSObject remove = listen(area, changes -> listener.accept(JsonValue.fromJs(changes)));
    return () -> {
      // The listeners went with the extension.
      if (!Invalidation.hasHappened()) {
        invoke(remove);
      }
    };
  }

  @Override
  public Subscription onMissedChanges(Runnable listener) {
    JSObject remove = onPageRestored(event -> listener.run());
    return () -> invoke(remove);
  }

  @Override
  public boolean isContentScript() {
    return isOutsideExtension();
  }

  @Override
  public Promise<Subscription> lock(String name, boolean steal, Runnable onStolen) {
    Deferred<Subscription> held = new Deferred<>();
    requestLock(
        name,
        steal,
        (release, error) -> {
          if (release == null) {
            held.reject(Invalidation.failure("storage", String.valueOf(error)));
          } else {
            held.resolve(() -> invoke(release));
            if (error != null) {
              onStolen.run();
            }
          }
        });
    return held.promise();
  }

  @Override
  public Promise<JsonValue> queryLocks() {
    Deferred<JsonValue> locks = new Deferred<>();
    query(settling(locks, "storage"));
    return locks.promise();
  }

  @Override
  public Promise<JsonValue> askWorker(JsonValue request) {
    Deferred<JsonValue> reply = new Deferred<>();
    send(request.toJs(), settling(reply, "runtime.sendMessage"));
    return reply.promise();
  }

  @Override
  public void serve(BiFunction<JsonValue, String, Promise<JsonValue>> handler) {
    onRequest(
        (request, origin, respond) ->
            Fibres.start(
                () -> {
                  JsonValue reply = handler.apply(JsonValue.fromJs(request), origin).await();
                  respond(respond, reply.toJs());
                }));
  }

  @ChromeApi(
      value = "storage",
      permissions = "storage",
      contexts = {Context.WORKER, Context.PAGE, Context.DEVTOOLS, Context.CONTENT_SCRIPT})
  private static Promise<JsonValue> call(String area, String method, @Nullable JsonValue argument) {
    Deferred<JsonValue> result = new Deferred<>();
    Node arguments = Nodes.newArray();
    if (argument != null) {
      Nodes.add(arguments, (Node) argument.toJs());
    }
    apply(area, method, arguments, settling(result, "storage." + area + "." + method));
    return result.promise();
  }

  private static Callback settling(Deferred<JsonValue> result, String api) {
    Invalidation.watch(result, api);
    return (value, error) -> {
      if (error == null) {
        result.resolve(JsonValue.fromJs(value));
      } else {
        Invalidation.reject(result, api, error);
      }
    };
  }

  @JSFunctor
  private interface Callback extends JSObject {
    void done(@Nullable JSObject value, @Nullable String error);
  }

  @JSFunctor
  private interface ChangeListener extends JSObject {
    void changed(JSObject changes);
  }

  @JSFunctor
  private interface RequestListener extends JSObject {
    void requested(JSObject request, String origin, JSObject respond);
  }

  // A content script that outlives its extension throws at once instead of rejecting.
  @JSBody(
      params = {"area", "method", "args", "done"},
      script =
          "function fail(error) { done(null, error.message); }"
              + "try { var store = chrome.storage[area];"
              + " store[method].apply(store, args)"
              + ".then(function (value) { done(value, null); }, fail);"
              + "} catch (error) { fail(error); }")
  private static native void apply(String area, String method, JSObject args, Callback done);

  @JSBody(script = "return !!chrome.storage.local.getKeys;")
  private static native boolean hasGetKeys();

  @JSBody(
      params = "area",
      script =
          "return area == 'local' && (chrome.runtime.getManifest().permissions || [])"
              + ".includes('unlimitedStorage') ? Infinity : chrome.storage[area].QUOTA_BYTES;")
  private static native double quotaOf(String area);

  // Chromium's JSON escapes three more characters, and writes numbers past 32 bits as doubles.
  @JSBody(
      params = {"key", "item"},
      script =
          "var extra = 0, text = JSON.stringify(item, function (name, value) {"
              + " if (typeof value == 'number' && (value | 0) != value)"
              + "  extra += Math.abs(value) < 1e12 ? (value % 1 ? 0 : 2)"
              + "   : value.toExponential().length - String(value).length;"
              + " return value; });"
              + "return new Blob([key, text.replace(/[<\\u2028\\u2029]/g, '123456')]).size + extra;")
  private static native int measure(String key, @Nullable JSObject item);

  @ChromeApi(
      value = "storage.onChanged",
      permissions = "storage",
      contexts = {Context.WORKER, Context.PAGE, Context.DEVTOOLS, Context.CONTENT_SCRIPT})
  private static JSObject listen(String area, ChangeListener listener) {
    return addListener(area, listener);
  }

  @JSBody(
      params = {"area", "listener"},
      script =
          "var event = chrome.storage[area].onChanged; event.addListener(listener);"
              + "return function () { event.removeListener(listener); };")
  private static native JSObject addListener(String area, ChangeListener listener);

  @JSBody(
      params = "listener",
      script =
          "function shown(event) { if (event.persisted) listener(event); }"
              + "addEventListener('pageshow', shown);"
              + "return function () { removeEventListener('pageshow', shown); };")
  private static native JSObject onPageRestored(ChangeListener listener);

  @JSBody(script = "return location.protocol != 'chrome-extension:';")
  private static native boolean isOutsideExtension();

  // A stolen lock's request fails with an AbortError. There is nothing left to release then.
  @JSBody(
      params = {"name", "steal", "done"},
      script =
          "navigator.locks.request(name, {steal: steal}, function () {"
              + " return new Promise(function (release) { done(release, null); });"
              + "})['catch'](function (error) {"
              + " done(error.name == 'AbortError' ? Boolean : null, error.message); });")
  private static native void requestLock(String name, boolean steal, Callback done);

  @JSBody(
      params = "done",
      script =
          "navigator.locks.query().then(function (locks) { done(locks, null); },"
              + " function (error) { done(null, error.message); });")
  private static native void query(Callback done);

  // Chrome gives undefined when no listener answers; null comes from somebody else's listener.
  @JSBody(
      params = {"request", "done"},
      script =
          "function fail(error) {"
              + " done(null, /Receiving end/.test(error.message) ? null : error.message); }"
              + "try { chrome.runtime.sendMessage(request)"
              + ".then(function (reply) { done(reply === null || reply, null); }, fail);"
              + "} catch (error) { fail(error); }")
  private static native void send(@Nullable JSObject request, Callback done);

  @JSBody(
      params = "listener",
      script =
          "chrome.runtime.onMessage.addListener(function (request, sender, respond) {"
              + " if (!request || request.$samovar !== 'storage' || sender.id !== chrome.runtime.id)"
              + "  return false;"
              + " listener(request, sender.origin || '', respond); return true; });")
  private static native void onRequest(RequestListener listener);

  @JSBody(params = "action", script = "action();")
  private static native void invoke(@Nullable JSObject action);

  @JSBody(
      params = {"respond", "reply"},
      script = "respond(reply);")
  private static native void respond(JSObject respond, @Nullable JSObject reply);
}
