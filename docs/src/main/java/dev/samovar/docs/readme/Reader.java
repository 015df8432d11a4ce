package dev.samovar.docs.readme;

import dev.samovar.entry.ContentScript;
import org.teavm.jso.browser.Location;
import org.teavm.jso.dom.html.HTMLDocument;

@ContentScript(matches = "https://*.wikipedia.org/*")
public final class Reader {
  public static void main(String[] args) {
    Page page = new Page(HTMLDocument.current().getTitle(), Location.current().getFullURL());
    ReadingListRpc.inWorker().save(page); // wakes the worker, is validated, and waits
  }

  private Reader() {}
}
