package dev.samovar.testkit;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings about the events that time or a user would. */
record Triggers(LoadedExtension extension) {
  private static final Pattern KEYS = Pattern.compile("((?:Alt|Ctrl|Shift)\\+)+(?<key>[A-Z0-9])");

  private static final String FIRE_ALARM =
      """
      async name => {
        const {periodInMinutes, persistAcrossSessions} = await chrome.alarms.get(name) ?? {};
        const kept = JSON.parse(JSON.stringify({periodInMinutes, persistAcrossSessions}));
        await new Promise((resolve, reject) => {
          chrome.alarms.onAlarm.addListener(function fired(alarm) {
            if (alarm.name !== name) return;
            chrome.alarms.onAlarm.removeListener(fired);
            resolve();
          });
          chrome.alarms.create(name, {...kept, when: Date.now()}).catch(reject);
        });
      }
      """;

  /** Chrome would show the listener the tab's address, by way of {@code activeTab}. */
  private static final String DISPATCH =
      """
      async ([api, event, first, page]) => {
        const [tab] = await chrome.tabs.query({active: true, lastFocusedWindow: true});
        chrome[api][event].dispatch(first, {...page, ...tab});
      }
      """;

  private static final String REQUEST =
      """
      names => {
        const isOrigin = name => name.includes('://') || name === '<all_urls>';
        self.answer = undefined;
        chrome.permissions
          .request({origins: names.filter(isOrigin), permissions: names.filter(n => !isOrigin(n))})
          .then(granted => self.answer = granted, error => self.answer = error.message);
      }
      """;

  void alarm(String name) {
    extension.requirePermission("alarms");
    extension.evaluate(FIRE_ALARM, name);
  }

  void command(String name, Page tab) {
    Object shortcut =
        extension.evaluate(
            "async name => (await chrome.commands?.getAll())?.find(c => c.name === name)?.shortcut",
            name);
    if (shortcut == null) {
      throw new IllegalArgumentException(
          "The extension has no command \"" + name + "\". Add it to \"commands\" in the manifest.");
    }
    Matcher keys = KEYS.matcher((String) shortcut);
    if (keys.matches()) {
      press(tab, keys.group(), keys.group("key").charAt(0));
    } else if (name.equals("_execute_action")) {
      extension.clickToolbarIcon(tab);
    } else {
      dispatch("commands", "onCommand", name, tab);
    }
  }

  void contextMenuItem(String id, Page tab, Map<String, ?> details) {
    extension.requirePermission("contextMenus");
    // The worker may still be making its items.
    Wait.until(
        "the context menu has an item \"" + id + "\"",
        () ->
            Objects.equals(
                true,
                extension.evaluate(
                    "id => chrome.contextMenus.update(id, {}).then(() => true, () => false)", id)));
    Map<String, Object> info =
        new HashMap<>(
            Map.of("menuItemId", id, "editable", false, "frameId", 0, "pageUrl", tab.url()));
    info.putAll(details);
    dispatch("contextMenus", "onClicked", info, tab);
  }

  void grant(List<String> permissions) {
    extension.evaluate(REQUEST, permissions);
    extension
        .browser()
        .permissionPrompt()
        .answer(true, () -> extension.evaluate("self.answer") != null);
    Wait.until("Chrome grants " + permissions, () -> extension.evaluate("self.answer") != null);
    Object answer = extension.evaluate("self.answer");
    if (!Objects.equals(true, answer)) {
      throw new IllegalArgumentException(
          "Chrome did not grant "
              + permissions
              + ": "
              + answer
              + " List each in optional_permissions or optional_host_permissions.");
    }
  }

  private void dispatch(String api, String event, Object first, Page tab) {
    tab.bringToFront();
    Map<String, ?> page = Map.of("url", tab.url(), "title", tab.title());
    extension.worker().evaluate(DISPATCH, List.of(api, event, first, page));
  }

  /** Playwright's keyboard sends no native key code, and without one only the page gets the key. */
  private static void press(Page tab, String shortcut, char key) {
    tab.bringToFront();
    int modifiers =
        (shortcut.contains("Alt") ? 1 : 0)
            | (shortcut.contains("Ctrl") ? 2 : 0)
            | (shortcut.contains("Shift") ? 8 : 0);
    CDPSession session = tab.context().newCDPSession(tab);
    for (String type : List.of("rawKeyDown", "keyUp")) {
      Map<String, ?> event =
          Map.of(
              "type",
              type,
              "modifiers",
              modifiers,
              "key",
              String.valueOf(key),
              "code",
              (Character.isDigit(key) ? "Digit" : "Key") + key,
              "windowsVirtualKeyCode",
              (int) key,
              "nativeVirtualKeyCode",
              (int) key);
      session.send("Input.dispatchKeyEvent", new Gson().toJsonTree(event).getAsJsonObject());
    }
    session.detach();
  }
}
