package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.DevToolsPanel;

/** A panel in DevTools. */
@DevToolsPanel
public final class InspectorPanel {
  private InspectorPanel() {}

  public static void main(String[] args) {
    Marks.onPage("ran", "DevTools panel");
  }
}
