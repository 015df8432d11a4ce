package dev.samovar.tests.messaging;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.sidepanel.OpenOptions;
import dev.samovar.entry.ServiceWorker;
import dev.samovar.messaging.Sender;
import java.util.Objects;

/** The worker. */
@ServiceWorker
public final class Worker {
  private Worker() {}

  /** Starts it. */
  public static void main(String[] args) {
    BrowserAgent.start("worker");
    PanelRpc.serve(Worker::openPanel);
  }

  private static boolean openPanel() {
    int tabId = Objects.requireNonNull(Sender.current().tabId());
    return Chrome.sidePanel()
        .open(OpenOptions.create().tabId(tabId))
        .then(opened -> true)
        .recover(refusal -> false)
        .await();
  }
}
