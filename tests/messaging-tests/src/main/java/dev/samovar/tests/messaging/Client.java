package dev.samovar.tests.messaging;

import dev.samovar.entry.ExtensionPage;
import org.teavm.jso.dom.html.HTMLDocument;

/** A page that only calls, to show what a client's bundle holds. */
@ExtensionPage
public final class Client {
  private Client() {}

  /** Starts it. */
  public static void main(String[] args) {
    HTMLDocument.current().setTitle(ProbeRpc.inWorker().who());
  }
}
