package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import java.util.List;

/** The worker's listeners for the scenarios of {@link Page}. */
final class Messages {
  private Messages() {}

  static void answer() {
    Chrome.runtime()
        .onMessage()
        .addListener(
            (message, sender, reply) -> {
              switch (requireNonNull(message).get("ask").asString()) {
                case "at once" -> reply.accept(JsValue.of(requireNonNull(sender.url())));
                case "late" -> {
                  Async.sleep(30);
                  reply.accept(JsValue.of(Chrome.tabs().getZoom().await()));
                }
                case "await, then nothing" -> Async.sleep(30);
                case "await, then throw" -> {
                  Async.sleep(30);
                  throw new IllegalStateException("no answer today");
                }
                default -> {}
              }
            });
    Chrome.runtime()
        .onMessage()
        .addSynchronousListener(
            (message, sender, reply) -> {
              boolean mine = requireNonNull(message).get("ask").asString().equals("from a timer");
              if (mine) {
                Async.after(30, () -> reply.accept(JsValue.of("rung")));
              }
              return mine;
            });
    Chrome.runtime()
        .onConnect()
        .addListener(
            port ->
                port.onMessage()
                    .addListener(
                        (message, same) -> {
                          same.postMessage(JsValue.of(List.of(JsValue.of(port.name()), message)));
                          same.disconnect();
                        }));
  }
}
