package dev.samovar.codec.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells codecs when they are working on data that is stored already.
 *
 * <p>The first release ignored some constraints, such as those on getters, so users may have stored
 * values that break them. Those constraints are waived for stored data, or it would be locked away.
 *
 * <p>The answer cannot travel as an argument, because a user's own {@code Codec} may stand between
 * storage and the generated one. Nor can it be a plain flag, because such a codec may suspend, and
 * another fibre may decode outside data meanwhile. So storage, which knows the fibres, is asked.
 */
public final class Leniency {
  private static @Nullable BooleanSupplier isOnStoredData;

  private Leniency() {}

  /** Sets how to find out whether the running fibre is working on stored data. */
  public static void decideBy(BooleanSupplier test) {
    isOnStoredData = test;
  }

  /** Returns whether the constraints that the first release ignored are waived at present. */
  static boolean applies() {
    BooleanSupplier test = isOnStoredData;
    return test != null && test.getAsBoolean();
  }
}
