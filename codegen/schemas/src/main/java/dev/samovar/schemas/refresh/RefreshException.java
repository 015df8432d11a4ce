package dev.samovar.schemas.refresh;

import java.util.List;

/** Faults in the inputs. The message has one a line, each with its file and place. */
public final class RefreshException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RefreshException(String problem) {
    super(problem);
  }

  static void throwIfAny(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new RefreshException(String.join("\n", problems));
    }
  }
}
