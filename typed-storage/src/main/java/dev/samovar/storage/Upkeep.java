package dev.samovar.storage;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.internal.Fibres;
import java.util.function.Consumer;

/** Housekeeping that a read sets off. No result depends on it, and a later read tries again. */
final class Upkeep {
  private Upkeep() {}

  /**
   * Queues the chore, or runs it within the caller's transaction, where this context may write.
   *
   * @param keys what is loaded before the chore runs
   */
  static void start(Area area, String[] keys, Consumer<Transaction> chore) {
    if (!area.canLock()) {
      return;
    }
    Fibres.start(
        () -> {
          try {
            area.writeForRead(
                keys,
                QueuedWrite.CHORE,
                transaction -> {
                  chore.accept(transaction);
                  return area;
                });
          } catch (StorageException | ChromeException | IllegalStateException ignored) {
            // A full or failing area is reported to those who write to it, and a transaction that
            // is undone under the chore to its own caller.
          }
        });
  }
}
