package dev.samovar.chrome.fetch;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request: {@code Fetch.post(url).json(body).timeout(10_000).send().await()}.
 *
 * <p>Another origin needs a host permission, or must allow the extension by CORS. On the JVM the
 * request goes through the JDK's client, so that unit tests can call a local server.
 */
public final class Fetch {
  final String method;
  final String url;

  /** Names and values, alternating. */
  final List<String> headers = new ArrayList<>();

  @Nullable String text;
  byte @Nullable [] bytes;
  int timeoutMillis;

  private final List<Exchange> inFlight = new ArrayList<>();
  private boolean aborted;

  private Fetch(String method, String url) {
    this.method = method;
    this.url = url;
  }

  /** Starts to describe a GET request. */
  public static Fetch get(String url) {
    return new Fetch("GET", url);
  }

  /** Starts to describe a POST request. */
  public static Fetch post(String url) {
    return new Fetch("POST", url);
  }

  /** Starts to describe a request with any method, such as {@code PATCH}. */
  public static Fetch request(String method, String url) {
    return new Fetch(method, url);
  }

  /** Sets a header, replacing an earlier one of that name. */
  public Fetch header(String name, String value) {
    headers.add(name);
    headers.add(value);
    return this;
  }

  /** Sets the body, sent as UTF-8, and its content type. */
  public Fetch body(String contentType, String body) {
    text = body;
    bytes = null;
    return header("Content-Type", contentType);
  }

  /** Sets the body and its content type. */
  public Fetch body(String contentType, byte[] body) {
    text = null;
    bytes = body;
    return header("Content-Type", contentType);
  }

  /** Sets a body that is JSON text. */
  public Fetch json(String body) {
    return body("application/json", body);
  }

  /** Limits the time for the whole response, body included. By default there is no limit. */
  public Fetch timeout(int millis) {
    if (millis <= 0) {
      throw new IllegalArgumentException("A timeout must be at least 1 ms, got " + millis);
    }
    timeoutMillis = millis;
    return this;
  }

  /**
   * Sends the request; call it again to retry. The promise fails with a {@link FetchException} when
   * no complete response arrives.
   */
  public Promise<Response> send() {
    Exchange exchange = new Exchange();
    inFlight.add(exchange);
    if (aborted) {
      abort();
    } else if (Platform.isBrowser()) {
      exchange.cancel = BrowserFetch.send(this, exchange);
      if (timeoutMillis > 0) {
        exchange.timer = Fibres.later(timeoutMillis, exchange::timedOut);
      }
    } else {
      exchange.cancel = JvmFetch.send(this, exchange);
    }
    return exchange.result.promise();
  }

  /** Fails every send of this request, those under way and any later one. */
  public void abort() {
    aborted = true;
    while (!inFlight.isEmpty()) {
      inFlight.get(0).fail(FetchException.Kind.ABORTED, "aborted");
    }
  }

  /** One send of the request. */
  final class Exchange {
    private final Deferred<Response> result = new Deferred<>();
    private Subscription cancel = () -> {};
    private Subscription timer = () -> {};

    void succeed(Response response) {
      end();
      result.resolve(response);
    }

    void timedOut() {
      fail(FetchException.Kind.TIMEOUT, "no complete response within " + timeoutMillis + " ms");
    }

    void failedToConnect(String cause) {
      fail(
          FetchException.Kind.NETWORK,
          cause + ". Check the address, the network and the extension's host permissions.");
    }

    private void fail(FetchException.Kind kind, String cause) {
      end();
      cancel.close();
      // The query is left out, since it often holds a key.
      int query = url.indexOf('?');
      String address = query < 0 ? url : url.substring(0, query);
      result.reject(new FetchException(kind, method + " " + address + ": " + cause));
    }

    private void end() {
      inFlight.remove(this);
      timer.close();
    }
  }
}
