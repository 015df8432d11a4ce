package dev.samovar.dashboard.sync;

/** Signing in or syncing has stopped. All that was stored until then is consistent. */
final class SyncException extends Exception {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  SyncException(Problem problem, String detail) {
    super(detail);
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }

  String detail() {
    return String.valueOf(getMessage());
  }
}
