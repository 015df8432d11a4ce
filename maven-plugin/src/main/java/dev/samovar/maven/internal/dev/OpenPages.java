package dev.samovar.maven.internal.dev;

import com.google.gson.JsonObject;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.ConsoleWatcher.World;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.HiddenPage;
import dev.samovar.browser.internal.Polling;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Brings new code into the pages that are open. It waits only briefly for any of them, since a page
 * may stand at a breakpoint or ask whether to leave.
 *
 * @param origin the extension's, with no slash at the end
 */
record OpenPages(Cdp cdp, String origin) {
  private static final Duration BRIEFLY = Duration.ofSeconds(3);

  /** A page or frame. */
  record Target(String id, String type, String url) {}

  /** Reloads the extension's own pages. */
  void reloadOwn() {
    find(this::isOwn).forEach(this::reload);
  }

  /**
   * Takes the extension's tabs to a blank page, or reloading the extension would close them and
   * their DevTools. Returns them as they were, for {@link #restore}.
   */
  List<Target> park() {
    List<Target> tabs = find(target -> isOwn(target) && isTab(target));
    tabs.forEach(tab -> send(tab, "Page.navigate", Map.of("url", "about:blank")));
    Polling.holdsWithin(BRIEFLY, () -> tabs.stream().allMatch(this::isBlank));
    return tabs;
  }

  void restore(List<Target> tabs) {
    for (Target tab : tabs) {
      if (find(target -> target.id().equals(tab.id())).isEmpty()) {
        cdp.root().post("Target.createTarget", Map.of("url", tab.url()));
      } else {
        send(tab, "Page.navigate", Map.of("url", tab.url()));
      }
    }
  }

  /** Reloads the web pages that should have content scripts, or that have old ones. */
  void reloadWeb(ContentScriptSites sites, List<World> worlds) {
    Set<String> withScripts = new HashSet<>();
    for (World world : worlds) {
      if (world.origin().startsWith(origin)) {
        withScripts.add(world.targetId());
      }
    }
    find(target -> withScripts.contains(target.id()) || sites.contains(target.url()))
        .forEach(this::reload);
  }

  private boolean isOwn(Target target) {
    return target.url().startsWith(origin) || target.url().startsWith("chrome://newtab");
  }

  /** Asks the page, since a target shows a URL before its navigation has ended. */
  private boolean isBlank(Target tab) {
    JsonObject reply = send(tab, "Runtime.evaluate", Map.of("expression", "location.href"));
    return Fields.text(reply, "result", "value").equals("about:blank");
  }

  private boolean isTab(Target target) {
    try {
      cdp.root().call("Browser.getWindowForTarget", Map.of("targetId", target.id()));
      return target.type().equals("page");
    } catch (BrowserException popupOrPanel) {
      return false;
    }
  }

  private List<Target> find(Predicate<Target> wanted) {
    return Fields.objects(cdp.root().call("Target.getTargets"), "targetInfos").stream()
        .map(OpenPages::target)
        .filter(target -> !target.type().endsWith("worker") && !HiddenPage.isAt(target.url()))
        .filter(wanted)
        .toList();
  }

  private static Target target(JsonObject info) {
    return new Target(
        Fields.text(info, "targetId"), Fields.text(info, "type"), Fields.text(info, "url"));
  }

  private void reload(Target target) {
    if (target.type().equals("iframe")) {
      send(target, "Runtime.evaluate", Map.of("expression", "location.reload()"));
    } else {
      send(target, "Page.reload", Map.of());
    }
  }

  private JsonObject send(Target target, String method, Map<String, ?> parameters) {
    try (CdpSession session = cdp.attach(target.id())) {
      return session
          .send(method, parameters)
          .exceptionally(closedMeanwhile -> new JsonObject())
          .completeOnTimeout(new JsonObject(), BRIEFLY.toMillis(), TimeUnit.MILLISECONDS)
          .join();
    } catch (BrowserException closedMeanwhile) {
      return new JsonObject();
    }
  }
}
