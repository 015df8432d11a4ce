package dev.samovar.browser.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The browser, or one page or worker in it, as seen through one connection. */
public record CdpSession(Cdp connection, String id) implements AutoCloseable {
  /** Runs a command and waits for its result. */
  public JsonObject call(String method, Map<String, ?> parameters) {
    return Cdp.await(method, send(method, parameters));
  }

  /** Runs a command that has no parameters and waits for its result. */
  public JsonObject call(String method) {
    return call(method, Map.of());
  }

  /** Starts a command. */
  public CompletableFuture<JsonObject> send(String method, Map<String, ?> parameters) {
    return connection.send(id, method, parameters);
  }

  /** Sends a command that may fail without harm, because the target may have closed. */
  public void post(String method, Map<String, ?> parameters) {
    var unused = send(method, parameters);
  }

  /** Evaluates JavaScript, awaits its value and returns that as JSON. */
  public JsonElement evaluate(String expression) {
    return evaluate(expression, Map.of());
  }

  /** Evaluates JavaScript with further parameters of {@code Runtime.evaluate}. */
  public JsonElement evaluate(String expression, Map<String, ?> options) {
    Map<String, Object> parameters = new HashMap<>(options);
    parameters.putAll(
        Map.of("expression", expression, "awaitPromise", true, "returnByValue", true));
    JsonObject reply = call("Runtime.evaluate", parameters);
    if (reply.has("exceptionDetails")) {
      throw new BrowserException(ConsoleText.thrown(reply.getAsJsonObject("exceptionDetails")));
    }
    JsonObject result = reply.getAsJsonObject("result");
    return result.has("value") ? result.get("value") : JsonNull.INSTANCE;
  }

  /** Detaches from the target, which goes on running. */
  @Override
  public void close() {
    connection.root().post("Target.detachFromTarget", Map.of("sessionId", id));
  }
}
