package dev.samovar.maven.internal.manifest;

import java.util.Locale;

/**
 * A system that Chrome runs on. Some manifests load on one and not on another. That is an error on
 * a system that refuses the manifest, and a warning on the others, where the extension works.
 */
enum OperatingSystem {
  WINDOWS,
  MAC,
  LINUX,
  CHROMEOS;

  static OperatingSystem ofThisMachine() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
  }

  /** Returns its name in a manifest. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
