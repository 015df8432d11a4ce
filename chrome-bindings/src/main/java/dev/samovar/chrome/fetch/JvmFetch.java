package dev.samovar.chrome.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends a request with the JDK's client. It blocks one step of the event loop, so that the virtual
 * clock stands still while a real server answers.
 */
final class JvmFetch {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  private JvmFetch() {}

  static Subscription send(Fetch request, Fetch.Exchange exchange) {
    try {
      HttpRequest built = build(request);
      int limit = request.timeoutMillis > 0 ? request.timeoutMillis : Integer.MAX_VALUE;
      return Fibres.later(0, () -> exchange(built, limit, exchange));
    } catch (IllegalArgumentException malformed) {
      return Fibres.later(0, () -> exchange.failedToConnect(malformed.toString()));
    }
  }

  private static HttpRequest build(Fetch request) {
    byte[] body = request.text != null ? request.text.getBytes(UTF_8) : request.bytes;
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(request.url))
            .method(
                request.method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(body));
    for (int i = 0; i < request.headers.size(); i += 2) {
      builder.setHeader(request.headers.get(i), request.headers.get(i + 1));
    }
    return builder.build();
  }

  private static void exchange(HttpRequest request, int limit, Fetch.Exchange exchange) {
    Future<HttpResponse<byte[]>> pending =
        CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    try {
      exchange.succeed(new JvmResponse(pending.get(limit, TimeUnit.MILLISECONDS)));
    } catch (TimeoutException late) {
      pending.cancel(true);
      exchange.timedOut();
    } catch (ExecutionException failed) {
      exchange.failedToConnect(String.valueOf(failed.getCause()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      exchange.failedToConnect(interrupted.toString());
    }
  }

  private static final class JvmResponse extends Response {
    private final HttpResponse<byte[]> response;

    JvmResponse(HttpResponse<byte[]> response) {
      this.response = response;
    }

    @Override
    public int status() {
      return response.statusCode();
    }

    @Override
    public String url() {
      return response.uri().toString();
    }

    @Override
    public @Nullable String header(String name) {
      List<String> values = response.headers().allValues(name);
      return values.isEmpty() ? null : String.join(", ", values);
    }

    @Override
    public String text() {
      String text = new String(response.body(), UTF_8);
      // The browser's decoder drops a byte-order mark.
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    @Override
    public byte[] bytes() {
      return response.body().clone();
    }
  }
}
