package $package;

import dev.samovar.chrome.Async;
import dev.samovar.entry.Popup;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The code of popup.html. */
@Popup
public final class PopupPage {
  public static void main(String[] args) {
    Async.on(element("reset"), "click", event -> TallyRpc.inWorker().reset());
    Totals.STORED.follow(PopupPage::show);
  }

  private static void show(Totals totals) {
    element("articles").setTextContent(String.valueOf(totals.articles()));
    element("minutes").setTextContent(String.valueOf(totals.minutes()));
  }

  private static HTMLElement element(String id) {
    return HTMLDocument.current().getElementById(id);
  }
}
