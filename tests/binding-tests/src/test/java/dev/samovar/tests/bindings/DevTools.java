package dev.samovar.tests.bindings;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.Map;

/** The browser's real DevTools, which loads each extension's DevTools page. */
final class DevTools {
  private static final Gson GSON = new Gson();

  private final CDPSession browser;
  private final String window;

  static DevTools open(Page tab) {
    return new DevTools(tab);
  }

  private DevTools(Page tab) {
    JsonObject info = tab.context().newCDPSession(tab).send("Target.getTargetInfo");
    String tabId = info.getAsJsonObject("targetInfo").get("targetId").getAsString();
    browser = tab.context().browser().newBrowserCDPSession();
    window = send("Target.openDevTools", Map.of("targetId", tabId)).get("targetId").getAsString();
  }

  /** Selects a panel as a user would; an extension's own {@code show} needs a user's action. */
  void showPanel(String id) {
    // Playwright has no page for this window, so the command goes through the browser's session.
    String session =
        send("Target.attachToTarget", Map.of("targetId", window)).get("sessionId").getAsString();
    Map<String, Object> call = Map.of("expression", "DevToolsAPI.showPanel('" + id + "')");
    String message = GSON.toJson(Map.of("id", 1, "method", "Runtime.evaluate", "params", call));
    send("Target.sendMessageToTarget", Map.of("sessionId", session, "message", message));
  }

  private JsonObject send(String method, Map<String, Object> parameters) {
    return browser.send(method, GSON.toJsonTree(parameters).getAsJsonObject());
  }
}
