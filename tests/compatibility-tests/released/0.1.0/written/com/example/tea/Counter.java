package com.example.tea;

import dev.samovar.entry.ExtensionPage;
import dev.samovar.messaging.CallCancelledException;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.InvalidMessageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Calls the shop through its generated client, and shows each outcome in an element of its own. */
@ExtensionPage
public final class Counter {
  private Counter() {}

  public static void main(String[] args) throws SoldOut, IOException {
    Shop shop = ShopRpc.inWorker();
    Shopkeeper.NEWS.subscribe(text -> show("news", text));
    show("greeting", Messages.greeting("two"));
    show("echo", TeaCodec.INSTANCE.stringify(shop.echo(Samples.TEA)));
    show("schema", StepCodec.schema().toString());
    show("price", "" + shop.sellOne());
    shop.announce("Open");
    try {
      shop.sell(6, "Ada");
    } catch (SoldOut e) {
      show("sold-out", e.getMessage() + ": " + e.left());
    }
    try {
      shop.sell(1, "nobody");
    } catch (IOException e) {
      show("locked", "" + e.getMessage());
    }
    try {
      shop.sell(0, null);
    } catch (InvalidMessageException e) {
      show("invalid", e.violations().get(0).path());
    }
    List<Integer> reports = new ArrayList<>();
    show("brewed", shop.brew(2, reports::add, new Cancellation()) + " " + reports);
    Cancellation cancellation = new Cancellation();
    try {
      shop.linger(report -> cancellation.cancel(), cancellation);
    } catch (CallCancelledException e) {
      show("linger", "cancelled");
    }
  }

  private static void show(String id, String text) {
    HTMLElement element = HTMLDocument.current().createElement("p");
    element.setId(id);
    element.setTextContent(text);
    HTMLDocument.current().getBody().appendChild(element);
  }
}
