package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a {@link WriteQueue} every second while that has writes, and undoes a transaction that
 * is stuck or takes too long. It needs the context to be running; {@link AreaLock} deals with one
 * that is not.
 */
final class Watchdog {
  /** How long work may go without reading or staging anything. It may be waiting for our lock. */
  static final int STALL_MILLIS = 10_000;

  /** How long even busy work may keep another writer waiting. */
  private static final int HOLD_UP_MILLIS = 30_000;

  private static final int TICK_MILLIS = 1000;

  /** A tick counts for no more than this, so that a computer's sleep is not taken for a stall. */
  private static final int LONGEST_TICK_MILLIS = 5000;

  private final Area area;
  private Subscription timer;
  private double lastTick = Async.now();
  private boolean stopped;
  private @Nullable Transaction running;
  private boolean progressed;
  private double idleMillis;
  private double holdUpMillis;

  Watchdog(Area area) {
    this.area = area;
    timer = schedule();
  }

  void watch(Transaction layer) {
    running = layer;
    holdUpMillis = 0;
    noteProgress();
  }

  void noteProgress() {
    progressed = true;
  }

  void stop() {
    stopped = true;
    timer.close();
  }

  private Subscription schedule() {
    return Fibres.later(TICK_MILLIS, () -> Fibres.start(this::tick));
  }

  private void tick() {
    double now = Async.now();
    double elapsed = Math.max(TICK_MILLIS, Math.min(now - lastTick, LONGEST_TICK_MILLIS));
    lastTick = now;
    idleMillis = progressed ? 0 : idleMillis + elapsed;
    progressed = false;
    holdUpMillis = area.queue.isHoldingOthersUp() ? holdUpMillis + elapsed : 0;
    if (running != null && (idleMillis >= STALL_MILLIS || holdUpMillis >= HOLD_UP_MILLIS)) {
      running.undo(true);
    }
    try {
      area.writer.tick(elapsed);
    } finally {
      // In a hidden page Chrome slows a chain of timers to one a minute. The writer has just waited
      // for the browser, so this timer starts a new chain.
      if (!stopped) {
        timer = schedule();
      }
    }
  }
}
