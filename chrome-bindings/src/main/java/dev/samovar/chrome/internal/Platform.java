package dev.samovar.chrome.internal;

import org.teavm.interop.PlatformMarker;

/** Tells the browser from the JVM, and the worker from other contexts, at build time. */
@UsedByGeneratedCode
public final class Platform {
  private Platform() {}

  /** TeaVM replaces each call with {@code true} and drops the other branch from the bundle. */
  @PlatformMarker
  @UsedByGeneratedCode
  public static boolean isBrowser() {
    return false;
  }

  /**
   * The build replaces each call with {@code true} in the worker's script, and so drops the code
   * that only documents need. False proves nothing, as a script may be compiled without that.
   */
  @PlatformMarker("WORKER")
  public static boolean isSurelyWorker() {
    return false;
  }
}
