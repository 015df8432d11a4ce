package dev.samovar.chrome.internal;

import dev.samovar.chrome.Subscription;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The browser's event loop, modelled for unit tests on the JVM. Each test thread has its own. Only
 * one fibre runs at a time, in a fixed order, and the clock is virtual. The loop turns while the
 * test's own thread awaits: when everything is waiting, the clock jumps to the next timer.
 */
public final class JvmLoop {
  /**
   * The fibre-local that names a simulated extension context. Unlike other locals, it also passes
   * to timers and microtasks, as everything scheduled in a context stays there.
   */
  public static final Object CONTEXT = new Object();

  /** Repeating timers keep a loop turning for ever, so a hopeless wait is cut off by count. */
  private static final int MAX_TIMERS_IN_ONE_WAIT = 200_000;

  private static final ThreadLocal<JvmLoop> CURRENT = ThreadLocal.withInitial(JvmLoop::new);

  @Nullable Local locals;

  private final Queue<Fibres.Step> microtasks = new ArrayDeque<>();
  private final TreeSet<Timer> timers =
      new TreeSet<>(Comparator.comparingDouble(Timer::due).thenComparingLong(Timer::order));
  private final Set<JvmFibre> paused = new LinkedHashSet<>();
  private final List<Throwable> uncaught = new ArrayList<>();
  private final Set<Object> abandoned = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, List<Fibres.Step>> frozen = new IdentityHashMap<>();
  private double epoch = (double) System.currentTimeMillis();
  private double elapsed;
  private long timersMade;
  private @Nullable JvmFibre running;
  private boolean inStep;
  private boolean closed;

  private record Timer(double due, long order, Fibres.Step step) {}

  /** Unwinds the fibres of a closed loop. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;
  }

  private JvmLoop() {}

  /** Returns this thread's loop. */
  public static JvmLoop current() {
    return CURRENT.get();
  }

  /** Ends this thread's loop with all its fibres and timers. The next use starts a fresh one. */
  public static void reset() {
    JvmLoop loop = current();
    loop.closed = true;
    for (JvmFibre fibre : List.copyOf(loop.paused)) {
      loop.resume(fibre);
    }
    CURRENT.remove();
  }

  /** Returns the virtual time in milliseconds since the epoch. */
  public double now() {
    return epoch + elapsed;
  }

  /** Sets the clock without running anything. Timers keep the time that they have left. */
  public void setNow(double epochMillis) {
    epoch = epochMillis - elapsed;
  }

  /** Moves the clock on, running every timer that falls due, and all that follows from them. */
  public void advance(double millis) {
    double end = elapsed + millis;
    runMicrotasks();
    while (!timers.isEmpty() && timers.first().due() <= end) {
      runNextTimer();
      runMicrotasks();
    }
    elapsed = end;
  }

  /** Returns and forgets what escaped from fibres, and the failures that nobody awaited. */
  public List<Throwable> takeUncaught() {
    List<Throwable> taken = List.copyOf(uncaught);
    uncaught.clear();
    return taken;
  }

  /** Stops a simulated context for good: none of its fibres, timers or microtasks runs again. */
  public void abandon(Object context) {
    abandoned.add(context);
  }

  /**
   * Freezes a simulated context, as Chrome does to a tab in the background: all that falls due in
   * it is held back until the subscription is closed.
   */
  public Subscription freeze(Object context) {
    List<Fibres.Step> heldBack = new ArrayList<>();
    if (frozen.putIfAbsent(context, heldBack) != null) {
      throw new IllegalStateException("The context is frozen already.");
    }
    return () -> {
      frozen.remove(context);
      heldBack.forEach(step -> timers.add(new Timer(elapsed, timersMade++, step)));
    };
  }

  void start(Runnable body) {
    resume(
        new JvmFibre(
            () -> {
              CURRENT.set(this);
              try {
                body.run();
              } finally {
                CURRENT.remove();
              }
            }));
  }

  void soon(Fibres.Step step) {
    microtasks.add(inContext(Fibres.local(CONTEXT), step));
  }

  Subscription later(int millis, Fibres.Step step) {
    Timer timer =
        new Timer(
            elapsed + Math.max(0, millis), timersMade++, inContext(Fibres.local(CONTEXT), step));
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  /** Binds the step to a context, and drops it if that has been abandoned by the time it is due. */
  private Fibres.Step inContext(@Nullable Object context, Fibres.Step step) {
    return () -> {
      List<Fibres.Step> heldBack = frozen.get(context);
      if (heldBack != null) {
        heldBack.add(inContext(context, step));
      } else if (!abandoned.contains(context)) {
        locals = context == null ? null : new Local(CONTEXT, context, null);
        step.step();
      }
    };
  }

  /** Binds a promise's callback to the context that waits, rather than the one that settles. */
  <T extends @Nullable Object> Promises.Callback<T> bind(Promises.Callback<T> callback) {
    Object context = Fibres.local(CONTEXT);
    return (value, error) -> inContext(context, () -> callback.settled(value, error)).step();
  }

  /** Queues a step that is already bound to its context. */
  void queue(Fibres.Step step) {
    microtasks.add(step);
  }

  void report(Throwable error) {
    if (!closed) {
      uncaught.add(error);
      System.getLogger("dev.samovar").log(System.Logger.Level.ERROR, "Uncaught exception", error);
    }
  }

  UnhandledFailure unhandled(Throwable error) {
    uncaught.add(error);
    return () -> uncaught.remove(error);
  }

  void suspendUntil(Outcome<?> promise) {
    Local own = locals;
    JvmFibre fibre = running;
    try {
      if (fibre == null) {
        turnUntil(promise);
      } else {
        pause(fibre, promise);
      }
    } finally {
      locals = own;
    }
  }

  private void pause(JvmFibre fibre, Outcome<?> promise) {
    if (!closed) {
      promise.listen(
          (value, error) -> {
            // A static promise can outlive the test whose fibre waited for it.
            if (!closed) {
              resume(fibre);
            }
          });
      paused.add(fibre);
      fibre.pause();
      paused.remove(fibre);
    }
    if (closed) {
      throw new Abandoned();
    }
  }

  private void resume(JvmFibre fibre) {
    JvmFibre outer = running;
    running = fibre;
    fibre.resume();
    running = outer;
  }

  private void turnUntil(Outcome<?> promise) {
    if (inStep) {
      throw new IllegalStateException(
          "Cannot await in a plain callback. Wrap the code in Async.run(...).");
    }
    runMicrotasks();
    for (int count = 0; !promise.done; count++) {
      if (timers.isEmpty() || count == MAX_TIMERS_IN_ONE_WAIT) {
        throw new IllegalStateException(
            "This await would never end: nothing that is running or scheduled settles the"
                + " promise. On the JVM, settle promises from fibres or timers, not from other"
                + " threads.");
      }
      runNextTimer();
      runMicrotasks();
    }
  }

  private void runNextTimer() {
    Timer timer = timers.first();
    timers.remove(timer);
    elapsed = Math.max(elapsed, timer.due());
    run(timer.step());
  }

  private void runMicrotasks() {
    for (Fibres.Step step = microtasks.poll(); step != null; step = microtasks.poll()) {
      run(step);
    }
  }

  private void run(Fibres.Step step) {
    Local own = locals;
    boolean outer = inStep;
    locals = null;
    inStep = true;
    try {
      step.step();
    } catch (RuntimeException error) {
      report(error);
    } finally {
      inStep = outer;
      locals = own;
    }
  }
}
