package dev.samovar.storage;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Leniency;
import org.jspecify.annotations.Nullable;

/**
 * Runs a codec on data that is stored already, for which {@link Leniency} waives the constraints
 * that the first release ignored. A value that a program writes must never come this way.
 */
final class Lenient {
  /** The key of a fibre-local that is set while the fibre is inside one of these methods. */
  private static final Object INSIDE = new Object();

  static {
    Leniency.decideBy(() -> Fibres.local(INSIDE) != null);
  }

  private Lenient() {}

  static <T extends @Nullable Object> T decode(Codec<T> codec, JsonValue stored) {
    Object outer = enter();
    try {
      return codec.decode(stored);
    } finally {
      Fibres.setLocal(INSIDE, outer);
    }
  }

  /** Encodes a value that was read from storage, or that a migration step made of one. */
  static <T extends @Nullable Object> JsonValue encode(Codec<T> codec, T stored) {
    Object outer = enter();
    try {
      return codec.encode(stored);
    } finally {
      Fibres.setLocal(INSIDE, outer);
    }
  }

  /** Returns the value to put back, since a user's codec may itself read from storage. */
  private static @Nullable Object enter() {
    Object outer = Fibres.local(INSIDE);
    Fibres.setLocal(INSIDE, INSIDE);
    return outer;
  }
}
