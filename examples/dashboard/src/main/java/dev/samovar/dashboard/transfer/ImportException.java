package dev.samovar.dashboard.transfer;

/** A file cannot be imported. The message is what the problem's wording quotes, if anything. */
final class ImportException extends Exception {
  private static final long serialVersionUID = 1;

  final Problem problem;

  ImportException(Problem problem) {
    this(problem, "");
  }

  ImportException(Problem problem, int number) {
    this(problem, "" + number);
  }

  ImportException(Problem problem, String detail) {
    super(detail);
    this.problem = problem;
  }

  /** What is wrong with the file. */
  enum Problem {
    EMPTY,
    TOO_LARGE,
    TOO_MANY_LINKS,
    TOO_MANY_PROJECTS,
    ARCHIVE,
    NOT_TEXT,
    WRONG_ENCODING,
    NOT_BOOKMARKS,
    CUT_SHORT,
    NO_ADDRESS_COLUMN,
    UNCLOSED_QUOTE,
    TOO_MANY_CELLS,
    BROKEN_JSON,
    FOREIGN_JSON,
    NEWER_BACKUP,
    DAMAGED_BACKUP
  }
}
