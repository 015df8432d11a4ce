package dev.samovar.tests.plugin;

import org.junit.jupiter.api.Test;

class AwaitCheckTest extends InProject {
  @Test
  void aPlainCallbackMustNotReachAnAwait() {
    project.java(
        """
        @Popup class Menu {
          public static void main(String[] args) {
            HTMLElement body = HTMLDocument.current().getBody();
            body.addEventListener("click", event -> count());
            org.teavm.jso.browser.Window.setTimeout(
                () -> List.of(1).forEach(n -> Async.sleep(n)), 1);
            body.addEventListener("focus", new org.teavm.jso.dom.events.EventListener<>() {
              @Override public void handleEvent(org.teavm.jso.dom.events.Event event) {
                Chrome.tabs().get(1).await();
              }
            });
          }
          static int count() {
            return Chrome.tabs().query(QueryInfo.create()).await().size();
          }
        }
        """);
    assertProblems(
        "Menu.java:14: Promise.await waits, but it is reached from the plain JavaScript callback at"
            + " Menu.java:4, which cannot be suspended. Wrap a DOM listener in"
            + " Async.listener(...), or move the work into Async.run(() -> ...). If it never has to"
            + " wait there, add @SuppressCheck(Check.AWAIT) to the method.",
        "Menu.java:6: Async.sleep waits, but it is reached from the plain JavaScript callback at"
            + " Menu.java:5",
        "Menu.java:9: Promise.await waits, but it is reached from the plain JavaScript callback at"
            + " Menu.java:7");
  }

  @Test
  void fibresMayAwaitAndCallbacksMayShareCodeWithThem() {
    project.java(
        """
        @Popup class Menu {
          public static void main(String[] args) {
            HTMLElement body = HTMLDocument.current().getBody();
            body.addEventListener("click", Async.listener(event -> count()));
            body.addEventListener("focus", event -> Async.run(() -> count()));
            body.addEventListener("blur", event -> Async.start(Menu::count).then(n -> count()));
            Chrome.tabs().onCreated().addListener(tab -> count());
            List.of(1).forEach(n -> count());
            twice(() -> count());
            body.addEventListener("input", event -> {
              List.of(1).forEach(n -> body.focus());
              twice(() -> body.blur());
            });
            body.addEventListener("keyup", event -> neverWaits());
          }
          static void twice(Runnable action) {
            action.run();
            action.run();
          }
          @SuppressCheck(Check.AWAIT)
          static void neverWaits() {
            Promise.resolved(1).await();
          }
          static int count() {
            return Chrome.tabs().query(QueryInfo.create()).await().size();
          }
        }
        """);
    assertProblems();
  }

  @Test
  void aListenerWhoseResultChromeNeedsAtOnceMustNotAwait() {
    project.java(
        """
            @ServiceWorker class Worker {
              public static void main(String[] args) {
                Chrome.runtime().onMessage().addSynchronousListener((message, sender, reply) -> {
                  Async.sleep(1);
                  return true;
                });
                Chrome.runtime().onMessage().addSynchronousListener((m, sender, reply) -> false);
              }
            }
            """);
    assertProblems("Worker.java:4: Async.sleep waits, but it is reached from");
  }
}
