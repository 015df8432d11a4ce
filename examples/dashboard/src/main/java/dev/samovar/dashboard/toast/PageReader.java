package dev.samovar.dashboard.toast;

import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.text.Texts;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.dom.html.HTMLAnchorElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.NodeList;

/** Reads what the classifier needs from the page. */
final class PageReader {
  private PageReader() {}

  /** The page itself, or what it says about {@code link} if that is not empty. */
  static Page read(String link) {
    HTMLDocument document = HTMLDocument.current();
    if (!link.isEmpty()) {
      return new Page(text(anchor(document, link), Limits.TITLE), link, "", "");
    }
    HTMLElement meta =
        document.querySelector(
            "meta[name=description i][content]:not([content='']),"
                + " meta[property='og:description'][content]:not([content=''])");
    // The main content first, since menus and banners say the same on every page of a site.
    String text = text(document.querySelector("main, [role=main], article"), Limits.PAGE_TEXT);
    return new Page(
        Texts.line(document.getTitle(), Limits.TITLE),
        Location.current().getFullURL(),
        meta == null ? "" : Texts.line(meta.getAttribute("content"), Limits.DESCRIPTION),
        text.isEmpty() ? text(document.querySelector("body"), Limits.PAGE_TEXT) : text);
  }

  private static @Nullable HTMLElement anchor(HTMLDocument document, String link) {
    NodeList<? extends HTMLElement> anchors = document.querySelectorAll("a[href]:not(svg a)");
    for (int i = 0; i < anchors.getLength(); i++) {
      HTMLAnchorElement anchor = (HTMLAnchorElement) anchors.item(i);
      if (link.equals(anchor.getHref()) && !text(anchor, Limits.TITLE).isEmpty()) {
        return anchor;
      }
    }
    return null;
  }

  /** Only what is rendered: no scripts, hidden text or values of form fields. */
  private static String text(@Nullable HTMLElement element, int max) {
    return element == null ? "" : Texts.line(element.getInnerText(), max);
  }
}
