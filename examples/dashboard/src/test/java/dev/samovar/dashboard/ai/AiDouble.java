package dev.samovar.dashboard.ai;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback AI service that gives scripted replies and keeps what it was asked. */
final class AiDouble implements AutoCloseable {
  final List<Request> requests = new CopyOnWriteArrayList<>();

  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final Queue<HttpExchange> held = new ConcurrentLinkedQueue<>();
  private final HttpServer server;

  record Request(String path, Headers headers, JsonValue body) {}

  record Reply(int status, String body, Map<String, String> headers) {
    /** The request is held until {@link AiDouble#release}. */
    static final Reply LATER = new Reply(0, "", Map.of());

    static Reply ok(String body) {
      return new Reply(200, body, Map.of());
    }

    static Reply error(int status, String type, String message) {
      JsonValue error = JsonValue.object().put("type", type).put("message", message).build();
      return new Reply(status, JsonValue.object().put("error", error).build().toString(), Map.of());
    }

    static Reply openAi(String content, String finish) {
      return ok(
          """
          {"object":"chat.completion","choices":[{"index":0,"finish_reason":"%s",
           "message":{"role":"assistant","content":%s,"refusal":null}}]}"""
              .formatted(finish, JsonValue.of(content)));
    }

    static Reply anthropic(String text, String stop) {
      return ok(
          """
          {"type":"message","role":"assistant","stop_reason":"%s","content":[
           {"type":"thinking","thinking":"Hm.","signature":"c2ln"},{"type":"text","text":%s}]}"""
              .formatted(stop, JsonValue.of(text)));
    }

    Reply with(String header, String value) {
      return new Reply(status, body, Map.of(header, value));
    }
  }

  AiDouble() {
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::handle);
    server.start();
  }

  static String answer(String label, String purpose, int rating) {
    return JsonValue.object()
        .put("project", label)
        .put("purpose", purpose)
        .put("rating", rating)
        .build()
        .toString();
  }

  String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  void willReply(Reply... script) {
    replies.addAll(List.of(script));
  }

  void release(Reply reply) throws IOException {
    send(held.remove(), reply);
  }

  int holding() {
    return held.size();
  }

  private void handle(HttpExchange exchange) throws IOException {
    JsonValue body = JsonValue.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    requests.add(
        new Request(exchange.getRequestURI().getPath(), exchange.getRequestHeaders(), body));
    Reply reply = replies.poll();
    if (Reply.LATER.equals(reply)) {
      held.add(exchange);
    } else {
      send(exchange, reply == null ? Reply.error(418, "test", "No reply is scripted") : reply);
    }
  }

  private static void send(HttpExchange exchange, Reply reply) throws IOException {
    try (exchange) {
      byte[] bytes = reply.body().getBytes(UTF_8);
      reply.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
