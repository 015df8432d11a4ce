package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.OnDemandScript;

/** Is loaded by {@link Tools}. */
@OnDemandScript
public final class Extra {
  private Extra() {}

  public static void main(String[] args) {
    Marks.onPage("extra", "x");
  }
}
