package dev.samovar.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.Fields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Web pages for content scripts and {@code fetch}, served from this machine. */
public final class LocalWeb {
  private static final String HTML = "text/html; charset=utf-8";

  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final Map<String, String> sites = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Supplier<Cdp> browser;
  private final HttpServer server;

  LocalWeb(Supplier<Cdp> browser) {
    this.browser = browser;
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
    connect();
  }

  /** Serves a page at a path such as {@code /article}, and returns its URL. */
  public String serve(String path, String html) {
    return serve(path, HTML, html);
  }

  /** Serves text of any content type, and returns its URL. */
  public String serve(String path, String contentType, String body) {
    return handle(path, exchange -> send(exchange, 200, contentType, body));
  }

  /** Answers a path with a handler of your own, and returns its URL. */
  public String handle(String path, HttpHandler handler) {
    String url = url("127.0.0.1", path);
    handlers.put(path, handler);
    return url;
  }

  /**
   * The URL of a path under another host name: any under {@code .test}, or one of {@link
   * BrowserTest#hosts()}. Unlike {@code 127.0.0.1}, those are insecure contexts.
   */
  public String url(String host, String path) {
    if (!path.startsWith("/")) {
      throw new IllegalArgumentException(
          "The path \"" + path + "\" must start with a slash. For a whole URL use impersonate.");
    }
    return "http://" + host + ":" + server.getAddress().getPort() + path;
  }

  /**
   * Shows the page in any tab that goes to exactly this URL, such as {@code
   * https://example.com/news}, without the network. For content scripts that match real sites.
   *
   * @return the URL
   */
  public String impersonate(String url, String html) {
    URI parsed = URI.create(url);
    if (parsed.getHost() == null) {
      throw new IllegalArgumentException(
          "\"" + url + "\" is not a whole URL. Write one such as https://example.com/news.");
    }
    String path = parsed.getRawPath().isEmpty() ? "/" : parsed.getRawPath();
    String query = parsed.getRawQuery() == null ? "" : "?" + parsed.getRawQuery();
    String requested = parsed.getScheme() + "://" + parsed.getRawAuthority() + path + query;
    sites.put(URI.create(requested).toASCIIString(), html);
    intercept();
    return url;
  }

  /** Takes up the work in a browser that has just started. */
  void connect() {
    browser
        .get()
        .on(
            "Fetch.requestPaused",
            (session, event) -> {
              String html = sites.getOrDefault(Fields.text(event, "request", "url"), "");
              session.post(
                  "Fetch.fulfillRequest",
                  Map.of(
                      "requestId", Fields.text(event, "requestId"),
                      "responseCode", 200,
                      "responseHeaders", List.of(Map.of("name", "Content-Type", "value", HTML)),
                      "body", Base64.getEncoder().encodeToString(html.getBytes(UTF_8))));
            });
    intercept();
  }

  void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void intercept() {
    List<?> patterns =
        sites.keySet().stream()
            .map(url -> Map.of("urlPattern", url.replaceAll("[*?\\\\]", "\\\\$0")))
            .toList();
    if (!patterns.isEmpty()) {
      browser.get().root().call("Fetch.enable", Map.of("patterns", patterns));
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    HttpHandler handler = handlers.get(path);
    if (handler != null) {
      handler.handle(exchange);
    } else {
      // Browsers ask for an icon unbidden; a 404 for it would be noise in the console.
      send(exchange, path.equals("/favicon.ico") ? 200 : 404, "text/plain", "");
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    try (exchange) {
      byte[] bytes = body.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }
}
