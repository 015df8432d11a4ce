package dev.samovar.dashboard.popup;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.sidepanel.OpenOptions;
import dev.samovar.chrome.tabs.CreateProperties;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.parts.BatchProgress;
import dev.samovar.dashboard.parts.OpenTabs;
import dev.samovar.dashboard.save.SmartSaveRpc;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.entry.Popup;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.browser.Window;

/** The toolbar's popup: saves the page, corrects the result, and leads to the other pages. */
@Popup
public final class PopupPage {
  private PopupPage() {}

  public static void main(String[] args) {
    El body = Pages.start(Messages.appName());
    Pages.orExplain(body, () -> show(body));
  }

  private static void show(El body) {
    Tab tab =
        Chrome.tabs().query(QueryInfo.create().active(true).currentWindow(true)).await().get(0);
    StatusLine status = new StatusLine();
    El page = El.of("div", "stack");
    El settings =
        Controls.iconButton(
            "settings", Messages.settings(), () -> Chrome.runtime().openOptionsPage().await());
    body.add(
        El.of("header").add(Pages.brand("h1"), settings),
        El.of("main", "stack")
            .add(page, status.element(), new BatchProgress().element(), menu(tab, status)));
    Integer tabId = tab.id();
    String url = Objects.requireNonNullElse(tab.url(), "");
    if (tabId == null || !Urls.isWeb(url)) {
      page.add(
          Controls.emptyState("bookmark", Messages.popupNothing(), Messages.problemNotAWebPage()));
    } else {
      new PageCard(tabId, Link.of(Objects.requireNonNullElse(tab.title(), ""), url), status)
          .show(page);
    }
  }

  private static El menu(Tab tab, StatusLine status) {
    return El.of("div", "menu")
        .add(
            Controls.button("tabs", Messages.popupSaveTabs(), () -> saveTabs(status)),
            Controls.button(
                "panel",
                Messages.openPanel(),
                leaving(
                    () ->
                        Chrome.sidePanel()
                            .open(OpenOptions.create().windowId(tab.windowId()))
                            .await())),
            Controls.button(
                "home",
                Messages.openDashboard(),
                leaving(
                    () ->
                        Chrome.tabs()
                            .create(CreateProperties.create().url(Pages.dashboard("")))
                            .await())));
  }

  private static void saveTabs(StatusLine status) {
    status.attempt(
        () -> {
          List<Link> links = OpenTabs.withinLimit(OpenTabs.links());
          status.success(BatchProgress.summary(SmartSaveRpc.inWorker().saveAll(links)));
        });
  }

  private static Async.Action leaving(Async.Action action) {
    return () -> {
      action.run();
      Window.current().close();
    };
  }
}
