package dev.samovar.dashboard.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One profile's loopback connection to the Firestore double. It sends no CORS headers, so only a
 * host permission lets an extension through.
 */
final class FirestoreServer implements AutoCloseable {
  /** While set, connections are dropped unanswered. */
  volatile boolean offline;

  private final FirestoreDouble firestore;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger untilStall = new AtomicInteger(-1);
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private volatile String stallingMethod = "";

  FirestoreServer(FirestoreDouble firestore) {
    this.firestore = firestore;
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** The nth request with this method from now takes effect, but is never answered. */
  void stall(String method, int nth) {
    stallingMethod = method;
    untilStall.set(nth);
  }

  void awaitStall() {
    Wait.until("a " + stallingMethod + " stalls", () -> untilStall.get() == 0);
    stallingMethod = "";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (offline || !exchange.getRequestMethod().equals("POST")) {
        return;
      }
      String path = exchange.getRequestURI().getPath();
      String token = exchange.getRequestHeaders().getFirst("Authorization").replace("Bearer ", "");
      FirestoreDouble.Answer answer = firestore.answer(path, body, token);
      if (path.endsWith(":" + stallingMethod) && untilStall.decrementAndGet() == 0) {
        closed.join();
        return;
      }
      byte[] bytes = answer.body().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", Http.JSON);
      exchange.sendResponseHeaders(answer.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    closed.complete(true);
    server.stop(0);
    threads.shutdown();
  }
}
