package dev.samovar.testkit;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.Fields;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Clicks an extension's toolbar icon, with the user gesture and the grant that come with it. */
final class Toolbar {
  private Toolbar() {}

  static void click(Cdp cdp, String extensionId, Page page) {
    page.bringToFront();
    CDPSession session = page.context().newCDPSession(page);
    JsonObject info = session.send("Target.getTargetInfo").getAsJsonObject("targetInfo");
    String pageId = Fields.text(info, "targetId");
    session.detach();
    JsonObject tabs =
        cdp.root().call("Target.getTargets", Map.of("filter", List.of(Map.of("type", "tab"))));
    String tabId =
        Fields.objects(tabs, "targetInfos").stream()
            // The likely ones first, since attaching to a discarded tab would load it again.
            .sorted(Comparator.comparing(tab -> !tab.get("url").equals(info.get("url"))))
            .map(tab -> Fields.text(tab, "targetId"))
            .filter(tab -> pagesOf(cdp, tab).contains(pageId))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(page.url() + " is not in a tab"));
    // Chrome tells the page of the grant by another route than it sends scripts, and in a page that
    // is busy coming to the front, a script that the click injects can overtake it.
    page.evaluate("new Promise(idle => requestIdleCallback(() => idle(), {timeout: 2000}))");
    cdp.root().call("Extensions.triggerAction", Map.of("id", extensionId, "targetId", tabId));
  }

  /** The protocol tells which page a tab holds only to those who attach to the tab. */
  private static Set<String> pagesOf(Cdp cdp, String tabId) {
    Set<String> pages = ConcurrentHashMap.newKeySet();
    try (CdpSession tab = cdp.attach(tabId)) {
      Runnable stop =
          cdp.on(
              "Target.attachedToTarget",
              (parent, event) -> {
                if (parent.equals(tab)) {
                  pages.add(Fields.text(event, "targetInfo", "targetId"));
                }
              });
      try {
        tab.call(
            "Target.setAutoAttach",
            Map.of("autoAttach", true, "waitForDebuggerOnStart", false, "flatten", true));
      } finally {
        stop.run();
      }
    }
    return pages;
  }
}
