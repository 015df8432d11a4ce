package dev.samovar.maven.internal.check;

import java.util.Locale;

/** The checks. Those that point at code are named as in {@code dev.samovar.entry.Check}. */
public enum Check {
  PERMISSION,
  CONTEXT,
  VERSION,
  AWAIT,
  UNUSED_PERMISSION;

  /** Returns its name in the POM, such as {@code unused-permission}. */
  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the sentence that tells how to suppress it in code. */
  String escape(String when) {
    return " If " + when + ", add @SuppressCheck(Check." + name() + ") to the method.";
  }
}
