package dev.samovar.tests.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import dev.samovar.testkit.LocalWeb;
import java.io.IOException;
import java.util.Base64;

/** The pages that the scenarios ask for. */
final class Site {
  private Site() {}

  /** Returns the server's origin. */
  static String serve(LocalWeb web) {
    web.serve("/page", "<title>Kettle</title>");
    web.handle(
        "/header",
        exchange ->
            send(exchange, 200, String.valueOf(exchange.getRequestHeaders().getFirst("X-Tea"))));
    web.handle("/late/secret", Site::challenge);
    web.handle("/prompt/secret", Site::challenge);
    web.handle(
        "/huge",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
          exchange.sendResponseHeaders(200, 5_000_000_000L);
          exchange.getResponseBody().write(new byte[8192]);
          exchange.getResponseBody().flush();
        });
    return web.url("127.0.0.1", "/").replaceFirst("/$", "");
  }

  /** Each path is a realm of its own, and shows the credentials as its title. */
  private static void challenge(HttpExchange exchange) throws IOException {
    String given = exchange.getRequestHeaders().getFirst("Authorization");
    if (given == null) {
      exchange
          .getResponseHeaders()
          .set("WWW-Authenticate", "Basic realm=\"" + exchange.getRequestURI() + "\"");
      send(exchange, 401, "Who is there?");
    } else {
      byte[] credentials = Base64.getDecoder().decode(given.substring("Basic ".length()));
      send(exchange, 200, "<title>" + new String(credentials, UTF_8) + "</title>");
    }
  }

  private static void send(HttpExchange exchange, int status, String html) throws IOException {
    try (exchange) {
      byte[] body = html.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/html");
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
