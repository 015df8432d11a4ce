package dev.samovar.dashboard.library;

/** The library refused a change, and is as it was before. */
public final class LibraryException extends Exception {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  /** {@code message} is the technical detail; pages show the problem in the user's language. */
  public LibraryException(Problem problem, String message) {
    super(message);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  /** What stood in the way. */
  public enum Problem {
    STORAGE_FULL,
    /** A stored record is damaged, or comes from a newer release. */
    UNREADABLE,
    /** The project or resource has been deleted meanwhile. */
    GONE,
    /** Another resource has that address. */
    ALREADY_SAVED,
    /** One of the counts in {@code Limits} would be passed. The message is that limit. */
    TOO_MANY,
    NOT_A_WEB_PAGE
  }
}
