package dev.samovar.testkit;

import dev.samovar.browser.internal.Polling;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/**
 * Waits for conditions in the browser, for 60 seconds unless told otherwise. Conditions run on the
 * calling thread, so they may use Playwright.
 */
public final class Wait {
  private Wait() {}

  /** Waits until the condition holds. {@code what} completes "Timed out waiting until …". */
  public static void until(String what, BooleanSupplier condition) {
    until(what, Polling.PATIENCE, condition);
  }

  /** Waits until the condition holds, for at most {@code limit}. */
  public static void until(String what, Duration limit, BooleanSupplier condition) {
    if (!Polling.holdsWithin(limit, condition)) {
      throw new AssertionError("Timed out after " + limit.toMillis() + " ms waiting until " + what);
    }
  }

  /** Waits until {@code actual} gives the expected value; else fails with the last that it gave. */
  public static void untilEquals(
      @Nullable Object expected, Supplier<? extends @Nullable Object> actual) {
    untilAsserted(() -> Assertions.assertEquals(expected, actual.get()));
  }

  /** Waits until the assertions pass; else fails with their last error. */
  public static void untilAsserted(Runnable assertions) {
    AtomicReference<AssertionError> last = new AtomicReference<>();
    BooleanSupplier passes =
        () -> {
          try {
            assertions.run();
            return true;
          } catch (AssertionError e) {
            last.set(e);
            return false;
          }
        };
    if (!Polling.holdsWithin(Polling.PATIENCE, passes)) {
      throw Objects.requireNonNull(last.get());
    }
  }
}
