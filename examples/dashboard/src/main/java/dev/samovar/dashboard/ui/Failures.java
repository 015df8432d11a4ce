package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.UnreadableValueException;
import java.util.function.Consumer;

/** Turns whatever stopped an action into words for the user. */
public final class Failures {
  private Failures() {}

  /** Runs an action and says whether it worked. If not, {@code show} is told why. */
  public static boolean attempt(Async.Action action, Consumer<String> show) {
    try {
      action.run();
      return true;
    } catch (Exception e) {
      show.accept(describe(e));
      return false;
    }
  }

  private static String describe(Exception failure) {
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof LibraryException refusal) {
      return Labels.problem(refusal);
    } else if (failure instanceof QuotaExceededException) {
      return Messages.problemStorageFull();
    } else if (failure instanceof UnreadableValueException) {
      return Messages.problemUnreadable(detail);
    }
    return failure instanceof BadInput ? detail : Messages.problemUnexpected(detail);
  }

  /** What the user typed or chose cannot be used. The message is shown as it is. */
  public static final class BadInput extends Exception {
    private static final long serialVersionUID = 1;

    public BadInput(String localisedMessage) {
      super(localisedMessage);
    }
  }
}
