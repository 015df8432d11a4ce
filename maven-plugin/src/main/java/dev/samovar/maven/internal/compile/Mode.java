package dev.samovar.maven.internal.compile;

/** How far a script is optimised. */
public enum Mode {
  /** Quick to compile and readable, with a source map. */
  DEV,
  /** Optimised and minified by TeaVM alone, without the shrinker. */
  QUICK,
  /** As small as it gets. */
  RELEASE
}
