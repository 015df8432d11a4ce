package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.Offscreen;

/** An offscreen document. */
@Offscreen
public final class Hidden {
  private Hidden() {}

  public static void main(String[] args) {
    Marks.onPage("ran", "offscreen");
  }
}
