package dev.samovar.dashboard.library;

import dev.samovar.dashboard.library.LibraryException.Problem;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.UnreadableValueException;

/** Transactions whose storage errors reach pages as {@link LibraryException}. */
public final class Transactions {
  private Transactions() {}

  /** Runs {@code work} as one transaction of the local area. */
  public static <T> T call(Work<T> work) throws LibraryException {
    try {
      return Store.local().transaction(() -> work.call());
    } catch (QuotaExceededException e) {
      throw new LibraryException(Problem.STORAGE_FULL, String.valueOf(e.getMessage()));
    } catch (UnreadableValueException e) {
      throw new LibraryException(Problem.UNREADABLE, String.valueOf(e.getMessage()));
    }
  }

  /** Reads and writes that give a result. */
  public interface Work<T> {
    T call() throws LibraryException;
  }
}
