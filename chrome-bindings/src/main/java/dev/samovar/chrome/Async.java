package dev.samovar.chrome;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Scope;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;

/**
 * Starts fibres: lines of work that may {@linkplain Promise#await() await}. Only one fibre runs at
 * a time, and it runs until it awaits, so code between two awaits needs no locks.
 *
 * <p>Timers end when Chrome stops the service worker; use {@code Chrome.alarms()} for anything that
 * must outlive it. In JVM tests the clock is virtual and jumps ahead whenever all fibres wait.
 */
public final class Async {
  private Async() {}

  /**
   * Work that may await and has a result.
   *
   * @param <T> the type of the result
   */
  @FunctionalInterface
  public interface Task<T extends @Nullable Object> {
    /** Does the work. */
    T call() throws Exception;
  }

  /** Work that may await and has no result. */
  @FunctionalInterface
  public interface Action {
    /** Does the work. */
    void run() throws Exception;
  }

  /**
   * A DOM listener that may await.
   *
   * @param <E> the type of the event
   */
  @FunctionalInterface
  public interface DomListener<E extends Event> {
    /** Handles the event. {@code preventDefault} works only before the first await. */
    void handle(E event) throws Exception;
  }

  /**
   * Runs the task on a new fibre, and returns a promise of its result. The task starts at once, and
   * this returns when it first awaits or ends, so a user gesture reaches it.
   */
  public static <T extends @Nullable Object> Promise<T> start(Task<? extends T> task) {
    Promise<T> promise = new Promise<>();
    Fibres.start(
        () -> {
          try {
            promise.settle(task.call(), null);
          } catch (Throwable error) {
            promise.settle(null, error);
          }
        });
    return promise;
  }

  /** Like {@link #start}, for work that has no result. */
  @SuppressWarnings("NullAway") // It does not follow nullable type arguments into lambdas.
  public static Promise<@Nullable Void> run(Action action) {
    return Async.<@Nullable Void>start(
        () -> {
          action.run();
          return null;
        });
  }

  /** Suspends the current fibre for at least {@code millis}. Other fibres run meanwhile. */
  public static void sleep(int millis) {
    Promise<@Nullable Void> elapsed = new Promise<>();
    Fibres.later(millis, () -> elapsed.settle(null, null));
    elapsed.await();
  }

  /** Runs the action on a fibre after {@code millis}, unless the subscription is closed first. */
  public static Subscription after(int millis, Action action) {
    Scope scope = Scope.ofNewTimer();
    return Fibres.later(
        millis,
        () ->
            Fibres.start(
                () -> {
                  Scope.enter(scope);
                  action.run();
                }));
  }

  /**
   * Runs the action again and again until the subscription is closed, pausing {@code millis} before
   * each run. Runs never overlap. An exception is reported to the console, and the runs go on.
   */
  public static Subscription every(int millis, Action action) {
    return new Repeater(millis, action);
  }

  /** Returns the time in milliseconds since the epoch. JVM tests can control it. */
  public static double now() {
    return Fibres.now();
  }

  /** Wraps a DOM listener so that it runs on a fibre and may await. */
  public static <E extends Event> EventListener<E> listener(DomListener<E> listener) {
    return event -> Fibres.start(() -> listener.handle(event));
  }

  /** Adds a DOM listener that may await, and returns the way to remove it. */
  public static <E extends Event> Subscription on(
      EventTarget target, String type, DomListener<E> listener) {
    EventListener<E> wrapped = listener(listener);
    target.addEventListener(type, wrapped);
    return () -> target.removeEventListener(type, wrapped);
  }
}
