package dev.samovar.dashboard.newtab;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.UpdateProperties;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.entry.NewTab;
import org.teavm.jso.browser.Location;

/** The dashboard, or Chrome's own new tab for those who asked to have it back. */
@NewTab
public final class NewTabPage {
  private NewTabPage() {}

  public static void main(String[] args) {
    El body = Pages.start(Messages.newTabTitle());
    Pages.orExplain(body, () -> show(body));
  }

  private static void show(El body) {
    String fragment = Location.current().getHash();
    Promise<Workspace> opening = Async.start(Workspace::open);
    if (fragment.isEmpty() && Tables.SETTINGS.get().chromeNewTab()) {
      showChromeNewTab();
      return;
    }
    Workspace workspace = opening.await();
    new Screen(workspace).show(body);
    if (fragment.equals(SampleData.FRAGMENT)) {
      Location.current().replace(Route.HOME.fragment());
      SampleData.add(workspace);
    }
  }

  /** An extension cannot give up its override, but it can lead on to the page that it replaced. */
  private static void showChromeNewTab() {
    Tab tab = Chrome.tabs().getCurrent().await();
    Integer id = tab == null ? null : tab.id();
    if (id != null) {
      Chrome.tabs().update(id, UpdateProperties.create().url("chrome://new-tab-page/")).await();
    }
  }
}
