package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.messaging.internal.Endpoint;
import dev.samovar.messaging.internal.Place;
import dev.samovar.messaging.internal.Registry;
import dev.samovar.testkit.internal.ContextIdentity;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a context, from its start to its end, with the fibres and timers that belong to it. A
 * document has one. The worker has a new one each time that it wakes.
 */
final class ContextInstance implements ContextIdentity {
  private final SimulatedBrowser browser;
  private final MemoryTransport transport;
  private final Endpoint endpoint;

  /**
   * The value of {@link JvmLoop#CONTEXT} in its fibres. That is this object, except for the test's
   * own code, which was running before the simulation began and has none.
   */
  private final @Nullable Object identity;

  private final Registry<Runnable> endActions = new Registry<>();
  private Location location;
  private boolean alive = true;

  ContextInstance(SimulatedBrowser browser, Location location, boolean isTheTest) {
    this.browser = browser;
    this.location = location;
    identity = isTheTest ? null : this;
    transport = new MemoryTransport(browser, this);
    endpoint = new Endpoint(transport);
  }

  MemoryTransport transport() {
    return transport;
  }

  Endpoint endpoint() {
    return endpoint;
  }

  Location location() {
    return location;
  }

  /** Only the test's own code moves: it counts as the worker at first, and later as a page. */
  void moveTo(Location location) {
    this.location = location;
  }

  boolean is(String place) {
    return location.place().equals(place);
  }

  boolean isAlive() {
    return alive;
  }

  @Override
  public @Nullable String webOrigin() {
    return is(Place.CONTENT_SCRIPT) ? Location.originOf(location.url()) : null;
  }

  @Override
  public void onEnd(Runnable action) {
    untilEnd(action);
  }

  @Override
  public void wakeWorker() {
    browser.wakeWorker();
  }

  /** Runs the action when this ends, unless the subscription is closed first. */
  Subscription untilEnd(Runnable action) {
    return endActions.add(action);
  }

  /** Stops its fibres and timers where they are, as Chrome does: no {@code finally} block runs. */
  void end() {
    if (alive) {
      alive = false;
      JvmLoop.current().abandon(this);
      endActions.forEach(Runnable::run);
    }
  }

  /** Runs the step here after the delay, unless this has ended by then. */
  Subscription later(int millis, Fibres.Step step) {
    return within(() -> Fibres.later(millis, step));
  }

  /** Starts a fibre that belongs to this context. */
  void start(Async.Action action) {
    within(
        () -> {
          Fibres.start(action);
          return () -> {};
        });
  }

  <T extends @Nullable Object> T call(Async.Task<? extends T> task) throws Exception {
    if (!alive) {
      throw new IllegalStateException("This context is closed. Open a new one.");
    }
    Deferred<T> result = new Deferred<>();
    Subscription watch =
        untilEnd(() -> result.reject(new IllegalStateException("The context closed mid-task.")));
    start(
        () -> {
          try {
            result.resolve(task.call());
          } catch (Throwable error) {
            result.reject(error);
          }
          watch.close();
        });
    return result.promise().await(Exception.class);
  }

  /** Does the work as this context, so that the fibres and timers that it starts belong here. */
  private Subscription within(Supplier<Subscription> work) {
    Object outer = Fibres.local(JvmLoop.CONTEXT);
    Fibres.setLocal(JvmLoop.CONTEXT, identity);
    try {
      return work.get();
    } finally {
      Fibres.setLocal(JvmLoop.CONTEXT, outer);
    }
  }
}
