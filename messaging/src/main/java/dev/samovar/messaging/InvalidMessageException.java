package dev.samovar.messaging;

import dev.samovar.codec.Violation;
import dev.samovar.codec.internal.FixedList;
import java.util.List;

/**
 * A value broke its type or constraints. If it was an argument, the handler did not run, and each
 * violation's path starts with the parameter's name. Otherwise paths start with {@code result},
 * {@code progress}, {@code exception} or, for a topic, {@code value}.
 */
public final class InvalidMessageException extends MessagingException {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Never serialised: it crosses contexts as JSON.
  private final List<Violation> violations;

  /** Creates one, for a test double to throw. */
  public InvalidMessageException(String message, List<Violation> violations) {
    super(message);
    this.violations = FixedList.copyOf(violations);
  }

  /** Returns what was wrong: the first 100 violations at most. */
  public List<Violation> violations() {
    return violations;
  }
}
