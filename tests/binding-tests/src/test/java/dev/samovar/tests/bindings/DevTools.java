package dev.samovar.tests.bindings;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;

/** Opens the browser's real DevTools, which loads each extension's DevTools page. */
final class DevTools {
  private DevTools() {}

  static void open(Page tab) {
    CDPSession page = tab.context().newCDPSession(tab);
    JsonObject target = new JsonObject();
    target.add(
        "targetId",
        page.send("Target.getTargetInfo").getAsJsonObject("targetInfo").get("targetId"));
    tab.context().browser().newBrowserCDPSession().send("Target.openDevTools", target);
  }
}
