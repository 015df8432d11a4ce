package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.NewTab;

/** Has a {@code main} without parameters. */
@NewTab
public final class Start {
  private Start() {}

  public static void main() {
    Marks.onPage("ran", "new tab");
  }
}
