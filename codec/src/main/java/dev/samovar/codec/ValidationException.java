package dev.samovar.codec;

import dev.samovar.codec.internal.FixedList;
import java.util.List;

/** A value or some JSON is invalid. The message lists the first ten violations. */
public final class ValidationException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LISTED = 10;

  @SuppressWarnings("serial") // Never serialised: it crosses contexts as JSON.
  private final List<Violation> violations;

  /** Reports the given violations. */
  public ValidationException(List<Violation> violations) {
    super(summarize(violations));
    this.violations = FixedList.copyOf(violations);
  }

  /** Reports one violation; {@code path} is empty for the value itself. */
  public ValidationException(String path, String message) {
    this(new FixedList<>(new Object[] {new Violation(path, message)}));
  }

  /** Returns every violation, in the order of the type's fields. */
  public List<Violation> violations() {
    return violations;
  }

  private static String summarize(List<Violation> violations) {
    // A StringBuilder would add its code to every bundle.
    String text = "";
    int count = violations.size();
    for (int i = 0; i < count && i < LISTED; i++) {
      text += (i == 0 ? "" : "; ") + violations.get(i).toString();
    }
    return count > LISTED ? text + "; and " + (count - LISTED) + " more" : text;
  }
}
