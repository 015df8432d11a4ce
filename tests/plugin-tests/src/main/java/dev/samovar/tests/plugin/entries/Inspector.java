package dev.samovar.tests.plugin.entries;

import dev.samovar.chrome.Chrome;
import dev.samovar.entry.DevToolsPage;
import dev.samovar.entry.Scripts;

/** Adds the panel, and tells the inspected page. */
@DevToolsPage
public final class Inspector {
  private Inspector() {}

  public static void main(String[] args) {
    Chrome.devtoolsPanels().create("Tea", "", Scripts.page(InspectorPanel.class)).await();
    Chrome.devtoolsInspectedWindow().eval("self.mark = 'panel added'").await();
  }
}
