package dev.samovar.suspender;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.action.SetBadgeTextDetails;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decides which tabs may sleep, and discards them. */
final class Tabs {
  /**
   * When each tab was last seen in use, by id. Chrome's {@code lastAccessed} is when a tab became
   * active, by which one that was read for an hour would be idle as soon as it is left.
   */
  private static final StoredValue<Map<String, Double>> LAST_USED =
      Store.session().value("lastUsed", Codecs.map(Codecs.DOUBLE), Map.of());

  private Tabs() {}

  /** Suspends the tabs that have been idle for as long as the settings say. */
  static void suspendIdle() {
    List<Tab> tabs = all();
    Map<String, Double> lastUsed = LAST_USED.update(before -> lastUsed(tabs, before));
    Settings settings = Settings.STORED.get();
    AllowList allowed = AllowList.STORED.get();
    double idleBefore = Async.now() - settings.idleMinutes() * 60_000.0;
    for (Tab tab : tabs) {
      if (settings.automatic() && lastUsed.getOrDefault("" + tab.id(), 0.0) <= idleBefore) {
        suspend(tab, allowed);
      }
    }
    showCount();
  }

  /** Suspends all tabs that may sleep, however lately they were used. */
  static void suspendOthers() {
    AllowList allowed = AllowList.STORED.get();
    for (Tab tab : all()) {
      suspend(tab, allowed);
    }
    showCount();
  }

  static List<Tab> all() {
    return Chrome.tabs().query(QueryInfo.create()).await();
  }

  static int countSuspended() {
    return Chrome.tabs().query(QueryInfo.create().discarded(true)).await().size();
  }

  /** Puts the number of suspended tabs on the toolbar icon. */
  static void showCount() {
    int count = countSuspended();
    Chrome.action().setBadgeText(SetBadgeTextDetails.create().text(count == 0 ? "" : "" + count));
  }

  private static Map<String, Double> lastUsed(List<Tab> tabs, Map<String, Double> before) {
    Map<String, Double> after = new HashMap<>();
    for (Tab tab : tabs) {
      String id = "" + tab.id();
      double known = Math.max(tab.lastAccessed(), before.getOrDefault(id, 0.0));
      after.put(id, isInUse(tab) ? Async.now() : known);
    }
    return after;
  }

  private static boolean isInUse(Tab tab) {
    return tab.active() || tab.pinned() || Boolean.TRUE.equals(tab.audible());
  }

  private static void suspend(Tab listed, AllowList allowed) {
    Integer id = listed.id();
    if (id == null || listed.discarded()) {
      return;
    }
    try {
      // Asked afresh, since the user may have gone back to it while the others were discarded.
      Tab tab = Chrome.tabs().get(id).await();
      String host = Hosts.of(tab.url());
      if (host != null && !allowed.covers(host) && !isInUse(tab) && tab.autoDiscardable()) {
        Chrome.tabs().discard(id).await();
      }
    } catch (ChromeException closedOrDiscardedMeanwhile) {
      // Either way its memory is free, and the other tabs still want their turn.
    }
  }
}
