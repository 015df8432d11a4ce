package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.InjectedScript;

/** Is injected by {@link Tools}. */
@InjectedScript
public final class Injected {
  private Injected() {}

  public static void main(String[] args) {
    Marks.onPage("injected", "x");
  }
}
