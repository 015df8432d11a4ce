package dev.samovar.tests.bindings.calls;

import dev.samovar.entry.SidePanel;

/** The side panel, which only has to open. */
@SidePanel
public final class Panel {
  private Panel() {}

  /** Starts the page. */
  public static void main(String[] args) {}
}
