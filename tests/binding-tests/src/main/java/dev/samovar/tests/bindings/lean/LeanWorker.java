package dev.samovar.tests.bindings.lean;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.action.SetBadgeTextDetails;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.entry.ServiceWorker;
import java.util.List;

/** Has one listener and one awaited query, whose result it shows on the badge. */
@ServiceWorker
public final class LeanWorker {
  private LeanWorker() {}

  /** Starts the worker. */
  public static void main(String[] args) {
    Chrome.alarms()
        .onAlarm()
        .addListener(
            alarm -> {
              List<Tab> pinned = Chrome.tabs().query(QueryInfo.create().pinned(true)).await();
              Chrome.action()
                  .setBadgeText(SetBadgeTextDetails.create().text(alarm.name() + pinned.size()));
            });
  }
}
