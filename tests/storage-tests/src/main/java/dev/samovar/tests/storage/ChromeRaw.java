package dev.samovar.tests.storage;

import dev.samovar.chrome.Promise;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;

/** The real {@code chrome.storage}. It counts the library's calls in the global {@code calls}. */
final class ChromeRaw implements Raw {
  ChromeRaw() {
    spy();
  }

  @Override
  public JsonValue all(String area) {
    return call(area, "get", JsonValue.array(JsonValue.NULL));
  }

  @Override
  public void set(String area, String key, JsonValue item) {
    call(area, "set", JsonValue.array(JsonValue.object().put(key, item).build()));
  }

  @Override
  public void clear(String area) {
    call(area, "clear", JsonValue.array());
  }

  @Override
  public int reads(String area) {
    return count(area + ".get") + count(area + ".getKeys");
  }

  @Override
  public int writes(String area) {
    return count(area + ".set") + count(area + ".remove");
  }

  private static JsonValue call(String area, String method, JsonValue arguments) {
    return JsonValue.fromJs(Promise.fromJs(uncounted(area, method, arguments.toJs())).await());
  }

  @JSBody(
      params = {"area", "method", "args"},
      script =
          "var store = chrome.storage[area];"
              + "return (store[method].real || store[method]).apply(store, args);")
  private static native JSPromise<JSObject> uncounted(
      String area, String method, @Nullable JSObject args);

  @JSBody(params = "name", script = "return self.calls[name] || 0;")
  private static native int count(String name);

  @JSBody(
      script =
          "var calls = self.calls = {};"
              + "['local', 'sync', 'session'].forEach(function (area) {"
              + " ['get', 'getKeys', 'set', 'remove'].forEach(function (method) {"
              + "  var store = chrome.storage[area], real = store[method];"
              + "  var name = area + '.' + method;"
              + "  store[method] = function () {"
              + "   calls[name] = (calls[name] || 0) + 1; return real.apply(store, arguments); };"
              + "  store[method].real = real; }); });")
  private static native void spy();
}
