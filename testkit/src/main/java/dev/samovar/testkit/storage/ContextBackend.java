package dev.samovar.testkit.storage;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.internal.Backend;
import dev.samovar.testkit.internal.ContextIdentity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Storage as one simulated context sees it. A call takes effect at once, and its events and then
 * its reply arrive in later turns, so a context can end between a write and the news of it.
 */
final class ContextBackend implements Backend {
  private static final String CHANNEL_CLOSED =
      "A listener indicated an asynchronous response by returning true, but the message channel"
          + " closed before a response was received";

  private final StorageModel model;
  private final @Nullable Object context;
  private final String clientId;
  private final @Nullable String webOrigin;
  private final List<Deferred<JsonValue>> unanswered = new ArrayList<>();
  private @Nullable BiFunction<JsonValue, String, Promise<JsonValue>> handler;

  ContextBackend(StorageModel model, @Nullable Object context, String clientId) {
    this.clientId = clientId;
    this.model = model;
    this.context = context;
    if (context instanceof ContextIdentity identity) {
      webOrigin = identity.webOrigin();
      identity.onEnd(this::end);
    } else {
      webOrigin = null;
    }
  }

  @Override
  public Promise<JsonValue> get(String area, JsonValue keys) {
    return call(
        area,
        "get",
        items -> {
          items.reads++;
          JsonValue.Builder found = JsonValue.object();
          for (String key : chosen(items, keys)) {
            JsonValue item = items.get(key);
            if (item != null) {
              found.put(key, item);
            }
          }
          return found.build();
        });
  }

  @Override
  public Promise<JsonValue> keys(String area) {
    return call(
        area,
        "getKeys",
        items -> {
          items.reads++;
          return JsonValue.array(items.keys().stream().map(JsonValue::of).toList());
        });
  }

  @Override
  public Promise<JsonValue> set(String area, JsonValue incoming) {
    return write(area, "set", items -> items.store(incoming));
  }

  @Override
  public Promise<JsonValue> remove(String area, JsonValue keys) {
    return write(area, "remove", items -> items.delete(chosen(items, keys)));
  }

  @Override
  public Promise<JsonValue> bytesInUse(String area, JsonValue keys) {
    return call(
        area,
        "getBytesInUse",
        items -> JsonValue.of(chosen(items, keys).stream().mapToLong(items::bytesOf).sum()));
  }

  @Override
  public double quota(String area) {
    return model.area(area).limits.quota();
  }

  @Override
  public int sizeOf(String key, JsonValue item) {
    return ChromeValues.sizeOf(key, item);
  }

  @Override
  public Promise<JsonValue> setAccessLevel(String area, String level) {
    return call(
        area,
        "setAccessLevel",
        items -> {
          if (isContentScript()) {
            throw new Refusal("Context cannot set the storage access level");
          }
          items.openToContentScripts = !level.equals(AccessLevel.TRUSTED_CONTEXTS.name());
          return JsonValue.NULL;
        });
  }

  @Override
  public Subscription onChanged(String area, Consumer<JsonValue> listener) {
    InMemoryArea items = model.area(area);
    Consumer<JsonValue> delivery =
        event -> {
          if (mayUse(items)) {
            post(() -> listener.accept(event));
          }
        };
    items.listeners.add(delivery);
    return () -> items.listeners.remove(delivery);
  }

  @Override
  public boolean isContentScript() {
    return webOrigin != null;
  }

  @Override
  public Subscription onMissedChanges(Runnable listener) {
    // No simulated page enters the back/forward cache.
    return () -> {};
  }

  @Override
  public Promise<Subscription> lock(String name, boolean steal, Runnable onStolen) {
    Deferred<Subscription> held = new Deferred<>();
    model.locks.request(
        name,
        steal,
        new WebLocks.Claim(
            clientId, release -> post(() -> held.resolve(release)), () -> post(onStolen::run)));
    return held.promise();
  }

  @Override
  public Promise<JsonValue> queryLocks() {
    Deferred<JsonValue> reply = new Deferred<>();
    JsonValue locks = model.locks.query();
    // The library distrusts a slow answer, so a test's long latency would keep it from writing.
    post(0, () -> reply.resolve(locks));
    return reply.promise();
  }

  @Override
  public Promise<JsonValue> askWorker(JsonValue request) {
    Deferred<JsonValue> reply = new Deferred<>();
    ((ContextIdentity) Objects.requireNonNull(context)).wakeWorker();
    ContextBackend worker = model.server;
    if (worker == null) {
      post(() -> reply.resolve(JsonValue.NULL));
    } else {
      worker.answer(JsonValue.parse(request.toString()), Objects.requireNonNull(webOrigin), reply);
    }
    return reply.promise();
  }

  @Override
  public void serve(BiFunction<JsonValue, String, Promise<JsonValue>> handler) {
    this.handler = handler;
    model.server = this;
  }

  private void answer(JsonValue request, String origin, Deferred<JsonValue> reply) {
    unanswered.add(reply);
    post(
        () ->
            Promises.onSettled(
                Objects.requireNonNull(handler).apply(request, origin),
                (value, error) ->
                    post(
                        () -> {
                          unanswered.remove(reply);
                          Promises.settle(reply.promise(), value, error);
                        })));
  }

  private void end() {
    model.locks.forget(clientId);
    model.ended(this);
    unanswered.forEach(
        reply -> reply.reject(new ChromeException("runtime.sendMessage", CHANNEL_CLOSED)));
  }

  private Promise<JsonValue> write(String area, String method, Consumer<InMemoryArea> change) {
    return call(
        area,
        method,
        items -> {
          items.admitWrite(method);
          change.accept(items);
          return JsonValue.NULL;
        });
  }

  private Promise<JsonValue> call(
      String area, String method, Function<InMemoryArea, JsonValue> work) {
    Deferred<JsonValue> reply = new Deferred<>();
    InMemoryArea items = model.area(area);
    try {
      if (!mayUse(items)) {
        throw new Refusal("Access to storage is not allowed from this context.");
      }
      JsonValue result = work.apply(items);
      post(() -> reply.resolve(result));
    } catch (Refusal e) {
      post(() -> reply.reject(new ChromeException("storage." + area + "." + method, e.reason)));
    }
    return reply.promise();
  }

  private boolean mayUse(InMemoryArea area) {
    return area.openToContentScripts || !isContentScript();
  }

  /** Runs the step in a later turn of this context, unless that has ended by then. */
  private void post(Fibres.Step step) {
    post(model.latency, step);
  }

  private void post(int millis, Fibres.Step step) {
    Object caller = Fibres.local(JvmLoop.CONTEXT);
    Fibres.setLocal(JvmLoop.CONTEXT, context);
    Fibres.later(millis, step);
    Fibres.setLocal(JvmLoop.CONTEXT, caller);
  }

  private static Collection<String> chosen(InMemoryArea area, JsonValue keys) {
    return keys.isNull() ? area.keys() : keys.asList().stream().map(JsonValue::asString).toList();
  }
}
