package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.messaging.internal.Chain;
import dev.samovar.messaging.internal.Endpoint;
import dev.samovar.messaging.internal.Place;
import dev.samovar.testkit.internal.ContextIdentity;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One context from its start to its end, with the fibres and timers that belong to it. */
final class Life implements ContextIdentity {
  final MemoryTransport transport;
  final Endpoint endpoint;
  Address address;

  /** What the event loop knows it by: itself, or null for the test's own code. */
  private final @Nullable Object identity;

  private final Chain<Runnable> endings = new Chain<>();
  private final Switchboard board;
  private boolean alive = true;

  Life(Switchboard board, Address address, boolean isTheTest) {
    this.board = board;
    this.address = address;
    identity = isTheTest ? null : this;
    transport = new MemoryTransport(board, this);
    endpoint = new Endpoint(transport);
  }

  boolean is(String place) {
    return address.place().equals(place);
  }

  boolean isAlive() {
    return alive;
  }

  @Override
  public @Nullable String webOrigin() {
    return is(Place.CONTENT_SCRIPT) ? Address.originOf(address.url()) : null;
  }

  @Override
  public void onEnd(Runnable action) {
    untilEnd(action);
  }

  @Override
  public void wakeWorker() {
    board.wakeWorker();
  }

  /** Runs the action when this ends, unless the subscription is closed first. */
  Subscription untilEnd(Runnable action) {
    return endings.add(action);
  }

  void end() {
    if (alive) {
      alive = false;
      JvmLoop.current().abandon(this);
      endings.forEach(Runnable::run);
    }
  }

  /** Runs the step here after the delay, unless this has ended by then. */
  Subscription later(int millis, Fibres.Step step) {
    return within(() -> Fibres.later(millis, step));
  }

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
