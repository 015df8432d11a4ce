package dev.samovar.dashboard.parts;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.permissions.Permissions;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Failures.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the window's tabs, under the optional {@code tabs} permission. */
public final class OpenTabs {
  private OpenTabs() {}

  /** The web pages in this window. Call it first thing in a click, or Chrome will not ask. */
  public static List<Link> links() throws BadInput {
    if (!Chrome.permissions().request(Permissions.create().permissions(List.of("tabs"))).await()) {
      throw new BadInput(Messages.tabsRefused());
    }
    List<Link> links = new ArrayList<>();
    for (Tab tab : Chrome.tabs().query(QueryInfo.create().currentWindow(true)).await()) {
      String url = Objects.requireNonNullElse(tab.url(), "");
      if (Urls.isWeb(url)) {
        links.add(Link.of(Objects.requireNonNullElse(tab.title(), ""), url));
      }
    }
    if (links.isEmpty()) {
      throw new BadInput(Messages.tabsNone());
    }
    return links;
  }

  /** Returns the links if they are few enough for one bulk save. */
  public static List<Link> withinLimit(List<Link> links) throws BadInput {
    if (links.size() > Limits.BULK) {
      throw new BadInput(Messages.bulkTooMany("" + links.size(), "" + Limits.BULK));
    }
    return links;
  }
}
