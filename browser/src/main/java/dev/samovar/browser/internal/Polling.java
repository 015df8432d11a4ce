package dev.samovar.browser.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for state that the browser announces with no event. */
public final class Polling {
  /** How long the browser gets for any one step. Generous, because build machines are busy. */
  public static final Duration PATIENCE = Duration.ofSeconds(60);

  private Polling() {}

  /** Returns whether the condition came true within the limit. */
  public static boolean holdsWithin(Duration limit, BooleanSupplier condition) {
    long start = System.nanoTime();
    for (long pause = 5; !condition.getAsBoolean(); pause = Math.min(100, pause + pause / 2)) {
      if (System.nanoTime() - start > limit.toNanos()) {
        return false;
      }
      try {
        Thread.sleep(pause);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new BrowserException("Interrupted while waiting", e);
      }
    }
    return true;
  }

  /** Waits for the condition; {@code what} completes "Timed out waiting for …". */
  public static void until(String what, BooleanSupplier condition) {
    if (!holdsWithin(PATIENCE, condition)) {
      throw new BrowserException(
          "Timed out after " + PATIENCE.toSeconds() + " s waiting for " + what);
    }
  }

  /** Waits until the probe finds something, and returns that. */
  public static <T> T value(String what, Supplier<Optional<T>> probe) {
    var last =
        new Object() {
          Optional<T> found = Optional.empty();
        };
    until(
        what,
        () -> {
          last.found = probe.get();
          return last.found.isPresent();
        });
    return last.found.orElseThrow();
  }
}
