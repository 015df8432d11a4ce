package dev.samovar.storage;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.internal.Fibres;
import java.util.function.Consumer;

/** Housekeeping that a read sets off. No result depends on it, and a later read tries again. */
final class Upkeep {
  private Upkeep() {}

  /** Queues the chore, or runs it within the caller's transaction, where this context may write. */
  static void start(Area area, Consumer<Transaction> chore) {
    if (!area.canLock()) {
      return;
    }
    Fibres.start(
        () -> {
          try {
            area.change(new String[0], chore);
          } catch (StorageException | ChromeException ignored) {
            // A full or failing area is reported to those who write to it.
          }
        });
  }
}
