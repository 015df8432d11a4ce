package dev.samovar.chrome.internal;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import org.jspecify.annotations.Nullable;

/** The event loop, whichever platform provides it. */
public final class Fibres {
  private Fibres() {}

  /** A step of the event loop. It runs on no fibre, so it must not await. */
  @FunctionalInterface
  public interface Step {
    /** Runs the step. */
    void step();
  }

  /**
   * Runs the action on a new fibre at once, up to its first suspension, from inside another fibre
   * too. An exception that escapes it is reported.
   */
  public static void start(Async.Action action) {
    Local outer = locals();
    if (Platform.isBrowser()) {
      BrowserLoop.start(() -> runReporting(action));
    } else {
      JvmLoop.current().start(() -> runReporting(action));
    }
    setLocals(outer);
  }

  private static void runReporting(Async.Action action) {
    try {
      action.run();
    } catch (Throwable error) {
      report(error);
    }
  }

  /** Shows an exception that nobody caught: in the console, or to the JVM's test. */
  public static void report(Throwable error) {
    if (error instanceof Expected) {
      return;
    }
    if (Platform.isBrowser()) {
      BrowserLoop.report(BrowserErrors.toJs(error));
    } else {
      JvmLoop.current().report(error);
    }
  }

  /** Runs the step in a microtask: after the current code yields, before any timer or event. */
  public static void soon(Step step) {
    if (Platform.isBrowser()) {
      BrowserLoop.soon(() -> step.step());
    } else {
      JvmLoop.current().soon(step);
    }
  }

  /** Runs the step after a delay, unless the subscription is closed first. */
  public static Subscription later(int millis, Step step) {
    if (Platform.isBrowser()) {
      int id = BrowserLoop.setTimeout(() -> step.step(), millis);
      return () -> BrowserLoop.clearTimeout(id);
    }
    return JvmLoop.current().later(millis, step);
  }

  /** Returns the time in milliseconds since the epoch. */
  public static double now() {
    return Platform.isBrowser() ? BrowserLoop.now() : JvmLoop.current().now();
  }

  /** Returns this fibre's value for the key, or the one that it inherited when it started. */
  @SuppressWarnings("ReferenceEquality") // Keys are identities; equals would cost bytes.
  public static @Nullable Object local(Object key) {
    for (Local local = locals(); local != null; local = local.next) {
      if (local.key == key) {
        return local.value;
      }
    }
    return null;
  }

  /** Sets the key's value for this fibre and for those that it starts from now on. */
  public static void setLocal(Object key, @Nullable Object value) {
    setLocals(new Local(key, value, Local.without(locals(), key)));
  }

  static void suspendUntil(Outcome<?> promise) {
    if (Platform.isBrowser()) {
      BrowserLoop.suspendUntil(promise);
    } else {
      JvmLoop.current().suspendUntil(promise);
    }
  }

  private static @Nullable Local locals() {
    return Platform.isBrowser() ? BrowserLoop.locals : JvmLoop.current().locals;
  }

  private static void setLocals(@Nullable Local locals) {
    if (Platform.isBrowser()) {
      BrowserLoop.locals = locals;
    } else {
      JvmLoop.current().locals = locals;
    }
  }
}
