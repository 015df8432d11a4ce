package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.entry.ContentScript;
import org.teavm.jso.dom.html.HTMLDocument;

/** A second script in some frames. It has a client of {@link Panel}, and serves its own service. */
@ContentScript(matches = "http://clicks.test/*")
public final class Clicker {
  private Clicker() {}

  /** Starts it. */
  public static void main(String[] args) {
    PanelRpc.serve(() -> true);
    Async.on(HTMLDocument.current().getBody(), "click", event -> open("clicked"));
    open("unasked");
  }

  private static void open(String occasion) {
    System.out.println(occasion + ": " + PanelRpc.inWorker().open());
  }
}
