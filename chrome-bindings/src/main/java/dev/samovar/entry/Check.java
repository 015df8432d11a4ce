package dev.samovar.entry;

/** A check that the build makes on reachable code, and that {@link SuppressCheck} turns off. */
public enum Check {
  /** An API is used whose permission or manifest key is not declared. */
  PERMISSION,
  /** An API is used where it does not exist, such as the DOM in the service worker. */
  CONTEXT,
  /** An API is newer than the manifest's {@code minimum_chrome_version}. */
  VERSION,
  /** A plain JavaScript callback, which cannot be suspended, reaches an {@code await}. */
  AWAIT
}
