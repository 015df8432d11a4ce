package dev.samovar.suspender;

import static dev.samovar.suspender.Dom.element;
import static dev.samovar.suspender.Dom.input;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.entry.Popup;
import java.util.List;

/** Shows how many tabs sleep, suspends the others now, and spares the current site. */
@Popup
public final class PopupPage {
  private PopupPage() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Dom.on(element("options"), "click", () -> Chrome.runtime().openOptionsPage().await());
    Dom.on(
        element("suspend"),
        "click",
        () -> {
          Tabs.suspendOthers();
          showCount();
        });
    showCount();
    Dom.attempt(PopupPage::showSite);
  }

  private static void showCount() {
    int open = Tabs.all().size();
    element("count").setTextContent("" + Tabs.countSuspended());
    element("total").setTextContent("of " + open + (open == 1 ? " tab" : " tabs") + " suspended");
  }

  private static void showSite() {
    List<Tab> tabs =
        Chrome.tabs().query(QueryInfo.create().active(true).currentWindow(true)).await();
    String host = tabs.isEmpty() ? null : Hosts.of(tabs.get(0).url());
    if (host == null) {
      return;
    }
    input("allow").setChecked(AllowList.STORED.get().covers(host));
    element("host").setTextContent(host);
    element("site").setHidden(false);
    Dom.on(
        element("allow"),
        "change",
        () -> {
          boolean allow = input("allow").isChecked();
          AllowList.STORED.update(list -> allow ? list.with(host) : list.without(host));
        });
  }
}
