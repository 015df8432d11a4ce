package dev.samovar.tests.bindings.reload;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.entry.ServiceWorker;
import java.util.Map;

/** Takes every port and message, notes that a message came, and never answers. */
@ServiceWorker
public final class SilentWorker {
  private SilentWorker() {}

  /** Starts the worker. */
  public static void main(String[] args) {
    Chrome.runtime().onConnect().addListener(port -> {});
    Chrome.runtime()
        .onMessage()
        .addSynchronousListener(
            (message, sender, reply) -> {
              Chrome.storage().session().set(Map.of("asked", JsValue.of(true)));
              return true;
            });
  }
}
