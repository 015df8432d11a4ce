package dev.samovar.storage;

import org.jspecify.annotations.Nullable;

/**
 * What is stored under a key cannot be made into a value. Reads and writes of that key keep
 * failing, so that the data is not lost, until {@link StoredValue#reset} or {@link
 * StoredMap#reset}.
 */
public final class UnreadableValueException extends StorageException {
  private static final long serialVersionUID = 1L;

  /** Why the data cannot be read. */
  public enum Reason {
    /** It does not fit the codec of its version. The cause, if any, has the violations. */
    INVALID,
    /** A step of its {@link Versions} threw the cause, or returned an invalid value. */
    MIGRATION_FAILED,
    /** It has a later version than this release knows, as after a sync from another device. */
    NEWER_RELEASE
  }

  // How a problem begins. It tells the reason, which keeps the enum out of most bundles.
  static final String NEWER = "comes from a newer release of the extension";
  static final String NOT_MIGRATED = "could not be migrated";

  /** The message without the key and the advice. */
  final String problem;

  UnreadableValueException(String area, String key, String problem, @Nullable Throwable cause) {
    this(area, key, cause, cause == null ? problem : problem + ": " + cause.getMessage());
  }

  private UnreadableValueException(
      String area, String key, @Nullable Throwable cause, String problem) {
    super(
        area,
        key,
        "\""
            + key
            + "\" in "
            + area
            + " storage "
            + problem
            + ". It stays as it is until reset(), which keeps a copy.",
        cause);
    this.problem = problem;
  }

  /** Returns why the data cannot be read. */
  public Reason reason() {
    if (problem.startsWith(NEWER)) {
      return Reason.NEWER_RELEASE;
    }
    return problem.startsWith(NOT_MIGRATED) ? Reason.MIGRATION_FAILED : Reason.INVALID;
  }
}
