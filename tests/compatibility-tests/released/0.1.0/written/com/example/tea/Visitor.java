package com.example.tea;

import dev.samovar.entry.ContentScript;
import dev.samovar.messaging.CallRefusedException;
import org.teavm.jso.dom.html.HTMLDocument;

/** Shows in a web page what a content script may and may not call. */
@ContentScript(matches = "http://*.shop.test/*")
public final class Visitor {
  private Visitor() {}

  public static void main(String[] args) {
    Shop_AssistantRpc.serve(() -> HTMLDocument.current().getTitle());
    Shop shop = ShopRpc.inWorker();
    String seen = shop.whoAmI();
    try {
      shop.announce("From a web page");
    } catch (CallRefusedException e) {
      seen += ", refused";
    }
    HTMLDocument.current().getBody().setTextContent(seen);
  }
}
