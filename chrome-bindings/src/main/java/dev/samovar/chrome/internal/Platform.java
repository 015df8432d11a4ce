package dev.samovar.chrome.internal;

import org.teavm.interop.PlatformMarker;

/** Tells the browser from the JVM. */
@UsedByGeneratedCode
public final class Platform {
  private Platform() {}

  /** TeaVM replaces each call with {@code true} and drops the other branch from the bundle. */
  @PlatformMarker
  @UsedByGeneratedCode
  public static boolean isBrowser() {
    return false;
  }
}
