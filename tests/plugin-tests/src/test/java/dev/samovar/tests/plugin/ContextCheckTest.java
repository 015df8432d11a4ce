package dev.samovar.tests.plugin;

import org.junit.jupiter.api.Test;

class ContextCheckTest extends InProject {
  private static final String SHARED =
      """
      class Shared {
        static void countTabs() {
          Chrome.tabs().query(QueryInfo.create());
        }
        static void setTitle() {
          HTMLDocument.current().setTitle("Tea");
        }
        static void readId() {
          Chrome.runtime().getURL("");
        }
      }
      """;

  @Test
  void aContentScriptHasNoTabs() {
    project.java(SHARED).java(entry("@ContentScript(matches = \"<all_urls>\")", "countTabs"));
    assertProblems(
        "Shared.java:3: chrome.tabs.query does not exist in a content script, where @ContentScript"
            + " app.Main runs. Use it in the service worker, and ask that through a service. If"
            + " this line never runs there, add @SuppressCheck(Check.CONTEXT) to the method.");
    project.java(entry("@ContentScript(matches = \"<all_urls>\")", "readId", "setTitle"));
    assertProblems();
  }

  @Test
  void theWorkerHasNoDom() {
    project.java(SHARED).java(entry("@ServiceWorker", "countTabs", "setTitle"));
    assertProblems(
        "Shared.java:6: The DOM (Window.current) does not exist in the service worker, where"
            + " @ServiceWorker app.Main runs. Use it in a page or an @Offscreen document");
    project.java(entry("@Popup", "countTabs", "setTitle"));
    assertProblems();
  }

  @Test
  void anOffscreenDocumentHasOnlyTheRuntime() {
    project.java(SHARED).java(entry("@Offscreen", "countTabs", "setTitle", "readId"));
    assertProblems("Shared.java:3: chrome.tabs.query does not exist in an offscreen document");
  }

  @Test
  void theMainWorldHasNoChromeApi() {
    project.java(SHARED).java(entry("@InjectedScript(world = World.MAIN)", "setTitle", "readId"));
    assertProblems(
        "Shared.java:9: chrome.runtime.getURL does not exist in a web page's main world");
  }

  @Test
  void aWebWorkerHasNeither() {
    project.java(SHARED).java(entry("@WebWorker", "setTitle", "readId"));
    assertProblems(
        "Shared.java:6: The DOM (Window.current) does not exist in a Web Worker",
        "Shared.java:9: chrome.runtime.getURL does not exist in a Web Worker");
    project.java(entry("@WebWorker @SuppressCheck(Check.CONTEXT)", "setTitle", "readId"));
    assertProblems();
  }

  @Test
  void javaScriptThatTouchesTheDomCountsUnlessItLooksFirst() {
    project.java(
        """
        @ServiceWorker class Worker {
          public static void main(String[] args) {
            careful();
            careless();
          }
          @JSBody(script = "if (typeof document == 'object') document.title = 'window.';")
          static native void careful();
          @JSBody(script = "localStorage.clear();") static native void careless();
        }
        """);
    assertProblems("Worker.java:4: The DOM (localStorage in Worker.careless) does not exist");
  }

  private static String entry(String annotation, String... calls) {
    return annotation
        + " class Main { public static void main(String[] args) { Shared."
        + String.join("(); Shared.", calls)
        + "(); } }";
  }
}
