package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.sidepanel.OpenOptions;
import dev.samovar.entry.ServiceWorker;

/** Runs most of the scenarios, and answers the other contexts. */
@ServiceWorker
public final class Worker {
  private Worker() {}

  /** Starts the worker. */
  public static void main(String[] args) {
    Chrome.action()
        .onClicked()
        .addListener(
            tab -> {
              Chrome.sidePanel().open(OpenOptions.create().windowId(tab.windowId())).await();
            });
    Messages.answer();

    Suite suite = new Suite();
    TabScenarios.addTo(suite);
    ToolbarScenarios.addTo(suite);
    LibraryScenarios.addTo(suite);
    SettingScenarios.addTo(suite);
    NetworkScenarios.addTo(suite);
    ScriptScenarios.addTo(suite);
    SystemScenarios.addTo(suite);
    ValueScenarios.addTo(suite);
    FailureScenarios.addTo(suite);
    suite.offer();
  }
}
