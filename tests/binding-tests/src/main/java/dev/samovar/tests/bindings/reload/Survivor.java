package dev.samovar.tests.bindings.reload;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.runtime.Port;
import dev.samovar.chrome.storage.StorageArea;
import dev.samovar.entry.ContentScript;
import dev.samovar.entry.Scripts;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLDocument;

/**
 * Uses Chrome's API when the page asks for it. The test cannot evaluate code in a script that is
 * cut off, so it dispatches a DOM event for each use and reads the outcome from an attribute.
 */
@ContentScript(matches = "http://127.0.0.1/*")
public final class Survivor {
  private Survivor() {}

  /** Starts the script. It uses none of Chrome's API until it is asked to. */
  public static void main(String[] args) {
    offer("url", () -> Chrome.runtime().getURL("a"));
    offer("id", () -> Chrome.runtime().id());
    offer("manifest", () -> Chrome.runtime().getManifest());
    offer("incognito", () -> Chrome.extension().inIncognitoContext());
    offer("storage", () -> Chrome.storage().local().get("a").await());
    offer("language", () -> Chrome.i18n().getUILanguage());
    offer("messages", Messages::greeting);
    offer("scripts", () -> Scripts.url(Survivor.class));
    offer("listen", () -> Chrome.runtime().onMessage().addListener((message, from, reply) -> {}));
    offer("keep", Survivor::keepObjects);
    offer("available", () -> note("runtime", String.valueOf(Chrome.runtime().isAvailable())));
    offer("ask", () -> Chrome.runtime().sendMessage(JsValue.of(1)).await());
    offer("read-for-ever", Survivor::readForEver);
    offer("read-session", () -> Chrome.storage().session().get("a").await());
    note("script", "ready");
  }

  private static void keepObjects() {
    StorageArea area = Chrome.storage().local();
    Port port = Chrome.runtime().connect();
    Subscription changes = area.onChanged().addListener(changed -> {});
    offer("kept-area", () -> area.set(Map.of("a", JsValue.of(1))).await());
    offer("kept-port", () -> port.postMessage(JsValue.of(1)));
    offer("kept-port-event", () -> port.onMessage().addListener((message, same) -> {}));
    offer("kept-subscription", changes::close);
  }

  private static void readForEver() {
    while (true) {
      Chrome.storage().local().get("a").await();
      note("reading", "yes");
    }
  }

  /** The failure is thrown on, so that the test sees whether the console reports it. */
  private static void offer(String name, Async.Action use) {
    Async.on(
        HTMLDocument.current(),
        name,
        event -> {
          try {
            use.run();
            note(name, "done");
          } catch (RuntimeException failure) {
            note(name, failure.getClass().getName());
            throw failure;
          }
        });
  }

  private static void note(String name, String outcome) {
    HTMLDocument.current().getBody().setAttribute("data-" + name, outcome);
  }
}
