package dev.samovar.browser.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One Chrome DevTools Protocol connection. Safe to use from any thread. */
public final class Cdp implements AutoCloseable {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private record Call(String method, String session, CompletableFuture<JsonObject> reply) {}

  private final AtomicInteger ids = new AtomicInteger();
  private final Map<Integer, Call> calls = new ConcurrentHashMap<>();
  private final Map<String, List<BiConsumer<CdpSession, JsonObject>>> listeners =
      new ConcurrentHashMap<>();
  private final WebSocket socket;
  private volatile boolean open = true;
  private volatile String whyClosed = "the browser has closed";

  /** Connects to a WebSocket address. */
  public Cdp(URI endpoint) {
    socket = HTTP.newWebSocketBuilder().buildAsync(endpoint, new Receiver()).join();
  }

  /** The session of the browser itself. */
  public CdpSession root() {
    return new CdpSession(this, "");
  }

  /** Attaches to a page, worker or other target. */
  public CdpSession attach(String targetId) {
    JsonObject reply =
        root().call("Target.attachToTarget", Map.of("targetId", targetId, "flatten", true));
    return new CdpSession(this, reply.get("sessionId").getAsString());
  }

  /**
   * Listens to an event of any session until the returned action is run. The listener runs on the
   * thread that reads replies, so it must not wait for one.
   */
  public Runnable on(String event, BiConsumer<CdpSession, JsonObject> listener) {
    var ofEvent = listeners.computeIfAbsent(event, unused -> new CopyOnWriteArrayList<>());
    ofEvent.add(listener);
    return () -> ofEvent.remove(listener);
  }

  /** Whether the browser is still at the other end. */
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() {
    socket.abort();
    disconnected();
  }

  CompletableFuture<JsonObject> send(String session, String method, Map<String, ?> parameters) {
    int id = ids.incrementAndGet();
    JsonObject message = new JsonObject();
    message.addProperty("id", id);
    message.addProperty("method", method);
    message.add("params", GSON.toJsonTree(parameters));
    if (!session.isEmpty()) {
      message.addProperty("sessionId", session);
    }
    Call call = new Call(method, session, new CompletableFuture<>());
    calls.put(id, call);
    try {
      synchronized (this) {
        socket.sendText(escapeSurrogates(message.toString()), true).join();
      }
    } catch (CompletionException e) {
      open = false;
    }
    if (!open) {
      disconnected();
    }
    return call.reply();
  }

  static JsonObject await(String method, CompletableFuture<JsonObject> reply) {
    try {
      return reply.get(Polling.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new BrowserException(
          String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()), e);
    } catch (TimeoutException e) {
      throw new BrowserException(
          method + ": no answer from the browser in " + Polling.PATIENCE.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BrowserException(method + ": interrupted", e);
    }
  }

  /** A lone surrogate is legal in a JavaScript string, but not in a WebSocket text frame. */
  private static String escapeSurrogates(String json) {
    StringBuilder escaped = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (Character.isSurrogate(c)) {
        escaped.append("\\u").append(Integer.toHexString(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  private void receive(JsonObject message) {
    if (message.has("id")) {
      Call call = calls.remove(message.get("id").getAsInt());
      if (call != null && message.has("error")) {
        fail(call, message.getAsJsonObject("error").get("message").getAsString());
      } else if (call != null) {
        call.reply().complete(message.getAsJsonObject("result"));
      }
      return;
    }
    String event = message.get("method").getAsString();
    JsonObject parameters = message.getAsJsonObject("params");
    if (event.equals("Target.detachedFromTarget")) {
      String gone = parameters.get("sessionId").getAsString();
      calls.values().removeIf(call -> call.session().equals(gone) && fail(call, "target closed"));
    }
    CdpSession session = new CdpSession(this, Fields.text(message, "sessionId"));
    listeners.getOrDefault(event, List.of()).forEach(each -> each.accept(session, parameters));
  }

  private void disconnected() {
    open = false;
    calls.values().removeIf(call -> fail(call, whyClosed));
  }

  private static boolean fail(Call call, String reason) {
    return call.reply().completeExceptionally(new BrowserException(call.method() + ": " + reason));
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        String message = text.toString();
        text.setLength(0);
        receive(JsonParser.parseString(message).getAsJsonObject());
      }
      from.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      disconnected();
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      whyClosed = "lost the browser: " + error;
      disconnected();
    }
  }
}
