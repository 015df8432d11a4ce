package dev.samovar.tests.bindings.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.pagecapture.SaveAsMHTMLDetails;
import dev.samovar.chrome.sessions.Filter;
import dev.samovar.chrome.sessions.Session;
import dev.samovar.chrome.tabgroups.Color;
import dev.samovar.chrome.tabgroups.TabGroup;
import dev.samovar.chrome.tabs.ChangeInfo;
import dev.samovar.chrome.tabs.GroupOptions;
import dev.samovar.chrome.tabs.MoveProperties;
import dev.samovar.chrome.tabs.MutedInfoReason;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.TabOrTabList;
import dev.samovar.chrome.tabs.UpdateProperties;
import dev.samovar.chrome.windows.CreateData;
import dev.samovar.chrome.windows.CreateType;
import dev.samovar.chrome.windows.QueryOptions;
import dev.samovar.chrome.windows.Window;
import java.util.List;
import java.util.Set;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Tabs, and what holds or remembers them. */
final class TabScenarios {
  private TabScenarios() {}

  static void addTo(Suite suite) {
    suite.add("tabs: a tab is created, queried and updated, with its events", TabScenarios::life);
    suite.add(
        "tabs: a leading optional parameter may be left out",
        t -> {
          int id = t.openTab("/page");
          Tab updated = Chrome.tabs().update(UpdateProperties.create().pinned(true)).await();
          t.equal(requireNonNull(updated).id(), id);
          t.equal(Chrome.tabs().get(id).await().pinned(), true);
          Chrome.tabs().setZoom(2).await();
          t.equal(Chrome.tabs().getZoom(id).await(), 2.0);
          Chrome.tabs().setZoom(id, 0).await();
          t.equal(Chrome.tabs().getZoom().await(), 1.0);
        });
    suite.add(
        "tabs: remove takes one id or a list, and move gives one tab or a list",
        TabScenarios::oneOrMany);
    suite.add("windows: an event's filter hides other types of window", TabScenarios::windows);
    suite.add("tabGroups: a group is made and changed", TabScenarios::groups);
    suite.add(
        "sessions: a closed tab is remembered",
        t -> {
          Chrome.tabs().remove(t.openTab("/page?closed")).await();
          Session last =
              Chrome.sessions().getRecentlyClosed(Filter.create().maxResults(1)).await().get(0);
          t.equal(requireNonNull(last.tab()).url(), t.url("/page?closed"));
          t.equal(last.window(), null);
          t.that(
              Math.abs((double) last.lastModified() - Async.now() / 1000) < 600,
              "not just now: " + last);
        });
    suite.add(
        "pageCapture: a page comes as a Blob",
        t -> {
          int tab = t.openTab("/page");
          t.eventually(() -> capture(tab).contains("Subject: Kettle"), true);
        });
  }

  /** Empty if Chrome deleted the file behind the blob too early, which is a race of its own. */
  private static String capture(int tab) {
    Blob blob = Chrome.pageCapture().saveAsMHTML(SaveAsMHTMLDetails.create(tab)).await();
    try {
      ArrayBuffer bytes = Promise.fromJs(requireNonNull(blob).arrayBuffer()).await();
      return new String(new Int8Array(bytes).copyToJavaArray(), UTF_8);
    } catch (RuntimeException e) {
      if (String.valueOf(e.getMessage()).startsWith("NotFoundError")) {
        return "";
      }
      throw e;
    }
  }

  private static void life(Trial t) {
    Inbox<Tab> created = new Inbox<>();
    Inbox<ChangeInfo> changes = new Inbox<>();
    t.closing(Chrome.tabs().onCreated().addListener(created::add));
    t.closing(Chrome.tabs().onUpdated().addListener((id, change, tab) -> changes.add(change)));
    int id = t.openTab("/page?life");
    t.equal(created.next().id(), id);

    List<Tab> found =
        Chrome.tabs().query(QueryInfo.create().url(List.of("*://*/page?life"))).await();
    t.equal(found.size(), 1);
    t.equal(found.get(0).title(), "Kettle");
    t.equal(found.get(0).sessionId(), null);

    Chrome.tabs().update(id, UpdateProperties.create().muted(true)).await();
    ChangeInfo change = changes.next(it -> it.mutedInfo() != null);
    t.equal(requireNonNull(change.mutedInfo()).reason(), MutedInfoReason.EXTENSION);
    t.equal(change.pinned(), null);
  }

  private static void oneOrMany(Trial t) {
    int first = t.openTab("/page");
    List<Integer> others = List.of(t.openTab("/page"), t.openTab("/page"));
    TabOrTabList one = Chrome.tabs().move(first, MoveProperties.create(0)).await();
    t.equal(one.isTabList(), false);
    t.equal(one.asTab().index(), 0);
    TabOrTabList many = Chrome.tabs().move(others, MoveProperties.create(0)).await();
    t.equal(many.isTab(), false);
    t.equal(many.asTabList().get(1).id(), others.get(1));
    t.equal(
        t.fails(IllegalStateException.class, many::asTab).getMessage(),
        "Expected Tab but found Array");

    Inbox<Integer> removed = new Inbox<>();
    t.closing(Chrome.tabs().onRemoved().addListener((id, info) -> removed.add(id)));
    Chrome.tabs().remove(first).await();
    t.equal(removed.next(), first);
    Chrome.tabs().remove(others).await();
    int second = removed.next();
    t.equal(Set.of(second, removed.next()), Set.copyOf(others));
  }

  private static void windows(Trial t) {
    Inbox<Window> popups = new Inbox<>();
    t.closing(
        Chrome.windows()
            .onCreated()
            .addListener(popups::add, List.of(dev.samovar.chrome.windows.WindowType.POPUP)));
    int normal = openWindow(t, CreateType.NORMAL);
    int popup = openWindow(t, CreateType.POPUP);
    t.equal(popups.next().id(), popup);
    t.equal(Chrome.windows().get(normal).await().tabs(), null);
    Window populated = Chrome.windows().get(normal, QueryOptions.create().populate(true)).await();
    t.equal(requireNonNull(populated.tabs()).get(0).windowId(), normal);
  }

  private static int openWindow(Trial t, CreateType type) {
    Window window =
        Chrome.windows().create(CreateData.create().url("about:blank").type(type)).await();
    int id = requireNonNull(requireNonNull(window).id());
    t.closing(() -> Chrome.windows().remove(id).await());
    return id;
  }

  private static void groups(Trial t) {
    Inbox<TabGroup> updates = new Inbox<>();
    t.closing(Chrome.tabGroups().onUpdated().addListener(updates::add));
    int tab = t.openTab("/page");
    int group = Chrome.tabs().group(GroupOptions.create(tab)).await();
    Chrome.tabGroups()
        .update(
            group,
            dev.samovar.chrome.tabgroups.UpdateProperties.create().title("Tea").color(Color.CYAN))
        .await();
    t.equal(updates.next(it -> "Tea".equals(it.title())).color(), Color.CYAN);
    t.equal(Chrome.tabs().get(tab).await().groupId(), group);
  }
}
