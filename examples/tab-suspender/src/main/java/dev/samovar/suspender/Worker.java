package dev.samovar.suspender;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.action.SetBadgeBackgroundColorDetails;
import dev.samovar.chrome.alarms.AlarmCreateInfo;
import dev.samovar.chrome.contextmenus.ContextType;
import dev.samovar.chrome.contextmenus.CreateProperties;
import dev.samovar.chrome.contextmenus.OnClickData;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.entry.ServiceWorker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for idle tabs once a minute, keeps the badge true and answers the context menu. */
@ServiceWorker
public final class Worker {
  private static final String SWEEP = "sweep";
  private static final String SUSPEND_OTHERS = "suspend-others";
  private static final String ALLOW_SITE = "allow-site";

  private Worker() {}

  /** Adds every listener before anything awaits, or Chrome would not wake the worker for it. */
  public static void main(String[] args) {
    Chrome.alarms().onAlarm().addListener(alarm -> Tabs.suspendIdle());
    Chrome.runtime().onInstalled().addListener(details -> createMenu());
    Chrome.runtime().onStartup().addListener(Tabs::showCount);
    Chrome.contextMenus().onClicked().addListener(Worker::menuClicked);
    Chrome.tabs().onRemoved().addListener((id, info) -> Tabs.showCount());
    Chrome.tabs()
        .onUpdated()
        .addListener(
            (id, change, tab) -> {
              if (change.discarded() != null) {
                Tabs.showCount();
              }
            });
    Chrome.action().setBadgeBackgroundColor(SetBadgeBackgroundColorDetails.create("#4f46b8"));
    // An update or a restart may have cleared the alarm.
    if (Chrome.alarms().get(SWEEP).await() == null) {
      Chrome.alarms().create(SWEEP, AlarmCreateInfo.create().periodInMinutes(1)).await();
    }
  }

  private static void createMenu() {
    Chrome.contextMenus().removeAll().await();
    Chrome.contextMenus().create(item(SUSPEND_OTHERS, "Suspend other tabs")).await();
    Chrome.contextMenus().create(item(ALLOW_SITE, "Never suspend this site")).await();
  }

  private static CreateProperties item(String id, String title) {
    return CreateProperties.create()
        .id(id)
        .title(title)
        .contexts(List.of(ContextType.PAGE, ContextType.ACTION));
  }

  private static void menuClicked(OnClickData click, @Nullable Tab tab) {
    String host = tab == null ? null : Hosts.of(tab.url());
    if (click.menuItemId().asString().equals(SUSPEND_OTHERS)) {
      Tabs.suspendOthers();
    } else if (host != null) {
      AllowList.STORED.update(list -> list.with(host));
    }
  }
}
