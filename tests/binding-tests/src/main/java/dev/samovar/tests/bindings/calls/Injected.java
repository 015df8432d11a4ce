package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.entry.Check;
import dev.samovar.entry.InjectedScript;
import dev.samovar.entry.SuppressCheck;
import org.teavm.jso.dom.html.HTMLDocument;

/** Runs in a web page, and tells the worker what it finds there. */
@InjectedScript
public final class Injected {
  private Injected() {}

  /** Starts the script. */
  @SuppressCheck(Check.CONTEXT)
  public static void main(String[] args) {
    Chrome.runtime()
        .onMessage()
        .addListener(
            (message, sender, reply) -> {
              String refusal =
                  Chrome.tabs()
                      .query(QueryInfo.create())
                      .then(tabs -> "no refusal")
                      .recover(failure -> String.valueOf(failure.getMessage()))
                      .await();
              reply.accept(
                  JsValue.object()
                      .set("title", JsValue.of(HTMLDocument.current().getTitle()))
                      .set("hasTabs", JsValue.of(Chrome.tabs().isAvailable()))
                      .set("refusal", JsValue.of(refusal)));
            });
  }
}
