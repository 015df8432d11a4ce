package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import org.teavm.jso.browser.Storage;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;

/** What every page does first. */
public final class Pages {
  private Pages() {}

  /** Sets the title, language and theme, and returns the body. It does not wait for storage. */
  public static El start(String title) {
    HTMLDocument document = HTMLDocument.current();
    document.setTitle(title);
    El root = El.wrap(document.getDocumentElement()).attr("lang", Messages.language());
    // The copy in localStorage can be read before the first paint, which spares a flash.
    Storage copy = Window.current().getLocalStorage();
    root.attr("data-theme", copy.getItem("theme"));
    Tables.SETTINGS.follow(
        settings -> {
          root.attr("data-theme", settings.theme().name());
          copy.setItem("theme", settings.theme().name());
        });
    return El.wrap(document.getBody());
  }

  /** Builds a page. If that fails, as it does on data from a newer release, the page says why. */
  public static void orExplain(El body, Async.Action build) {
    Failures.attempt(
        build,
        why ->
            body.replace(
                El.of("main", "document")
                    .add(brand("h1"), El.of("p", "callout warning").text(why))));
  }

  /** The dashboard's address. With a route it opens even if new tabs are Chrome's own. */
  public static String dashboard(String route) {
    return Chrome.runtime().getURL("newtab.html#/" + route);
  }

  /** The logo and the name. */
  public static El brand(String tag) {
    return El.of(tag, "brand")
        .add(
            El.of("img").attr("src", "icons/logo.svg").attr("alt", ""),
            El.of("span").text(Messages.appName()));
  }
}
