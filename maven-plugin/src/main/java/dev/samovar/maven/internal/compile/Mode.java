package dev.samovar.maven.internal.compile;

/** How far a script is optimised. */
public enum Mode {
  /** Quick to compile and readable, with a source map. */
  DEV,
  /** A release build without the second minifier pass. */
  QUICK,
  /** As small as it gets. */
  RELEASE
}
