package dev.samovar.chrome.fetch;

import dev.samovar.chrome.Subscription;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Sends a request with the browser's {@code fetch}. */
final class BrowserFetch {
  private BrowserFetch() {}

  static Subscription send(Fetch request, Fetch.Exchange exchange) {
    String[] headers = new String[request.headers.size()];
    for (int i = 0; i < headers.length; i++) {
      headers[i] = request.headers.get(i);
    }
    Controller controller = controller();
    fetch(
        () -> nativeRequest(request.method, request.url, headers, body(request), controller),
        (head, body) -> exchange.succeed(new BrowserResponse(head, body)),
        exchange::failedToConnect);
    return controller::abort;
  }

  private static @Nullable JSObject body(Fetch request) {
    if (request.bytes != null) {
      return Int8Array.copyFromJavaArray(request.bytes);
    }
    return request.text == null ? null : JSString.valueOf(request.text);
  }

  private static final class BrowserResponse extends Response {
    private final Head head;
    private final ArrayBuffer body;

    BrowserResponse(Head head, ArrayBuffer body) {
      this.head = head;
      this.body = body;
    }

    @Override
    public int status() {
      return head.getStatus();
    }

    @Override
    public String url() {
      return head.getUrl();
    }

    @Override
    public @Nullable String header(String name) {
      return readHeader(head, name);
    }

    @Override
    public String text() {
      return decode(body);
    }

    @Override
    public byte[] bytes() {
      return new Int8Array(body).copyToJavaArray();
    }
  }

  private interface Head extends JSObject {
    @JSProperty
    int getStatus();

    @JSProperty
    String getUrl();
  }

  private interface Controller extends JSObject {
    void abort();
  }

  @JSFunctor
  private interface RequestFactory extends JSObject {
    JSObject create();
  }

  @JSFunctor
  private interface Success extends JSObject {
    void accept(Head head, ArrayBuffer body);
  }

  @JSFunctor
  private interface Failure extends JSObject {
    void accept(String cause);
  }

  @JSBody(script = "return new AbortController();")
  private static native Controller controller();

  @JSBody(
      params = {"method", "url", "pairs", "body", "controller"},
      script =
          "var all = new Headers(); while (pairs.length) all.set(pairs.shift(), pairs.shift());"
              + "return new Request(url, {method: method, headers: all, body: body, signal: controller.signal});")
  private static native JSObject nativeRequest(
      String method, String url, String[] pairs, @Nullable JSObject body, Controller controller);

  // The request is made inside the promise, so that a bad URL or header is a rejection too.
  @JSBody(
      params = {"request", "success", "failure"},
      script =
          "new Promise(function (resolve) { resolve(fetch(request())); }).then(function (head) {"
              + " return head.arrayBuffer().then(function (body) { success(head, body); });"
              + "})['catch'](function (error) { failure(error.message); });")
  private static native void fetch(RequestFactory request, Success success, Failure failure);

  @JSBody(
      params = {"head", "name"},
      script = "return head.headers.get(name);")
  private static native @Nullable String readHeader(Head head, String name);

  @JSBody(params = "body", script = "return new TextDecoder().decode(body);")
  private static native String decode(ArrayBuffer body);
}
