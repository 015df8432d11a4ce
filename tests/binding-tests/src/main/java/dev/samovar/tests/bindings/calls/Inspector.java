package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.devtools.inspectedwindow.DevtoolsInspectedWindowApi;
import dev.samovar.chrome.devtools.inspectedwindow.EvalResult;
import dev.samovar.chrome.devtools.inspectedwindow.Resource;
import dev.samovar.chrome.devtools.network.Request;
import dev.samovar.chrome.devtools.panels.ExtensionPanel;
import dev.samovar.chrome.devtools.panels.ExtensionSidebarPane;
import dev.samovar.entry.DevToolsPage;
import java.util.List;
import java.util.Map;

/** Runs its scenarios when DevTools opens on the test's page, and stores their outcomes. */
@DevToolsPage
public final class Inspector {
  private Inspector() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Suite suite = new Suite();
    suite.add(
        "devtools.inspectedWindow: a callback's two values come as one result",
        t -> {
          DevtoolsInspectedWindowApi window = Chrome.devtoolsInspectedWindow();
          t.equal(Chrome.tabs().get(window.tabId()).await().title(), "Kettle");
          t.eventually(() -> window.eval("document.title").await().result(), JsValue.of("Kettle"));
          EvalResult thrown = window.eval("throw 'too hot'").await();
          t.equal(requireNonNull(thrown.exceptionInfo()).value(), "too hot");
        });
    suite.add(
        "devtools.inspectedWindow: a resource has functions",
        t -> {
          t.eventually(
              () -> Chrome.devtoolsInspectedWindow().getResources().await().isEmpty(), false);
          Resource page = Chrome.devtoolsInspectedWindow().getResources().await().get(0);
          t.contains(page.url(), "/page");
          t.contains(page.getContent().await().content(), "Kettle");
        });
    suite.add(
        "devtools.panels: a panel is made and shown",
        t -> {
          ExtensionPanel panel = Chrome.devtoolsPanels().create("Tea", "", "empty.html").await();
          Inbox<String> shown = new Inbox<>();
          t.closing(
              panel.onShown().addListener(window -> shown.add(window.getLocation().getPathName())));
          panel.createStatusBarButton("", "Brew", false).update(true);
          // DevTools takes requests in order, so it knows the listener once it has answered this.
          Chrome.devtoolsInspectedWindow().eval("0").await();
          Chrome.storage().local().set(Map.of("panelMade", JsValue.of(true))).await();
          t.equal(shown.next(), "/empty.html");
        });
    suite.add(
        "devtools.panels: a sidebar pane is made and filled",
        t -> {
          ExtensionSidebarPane pane =
              Chrome.devtoolsPanels().elements().createSidebarPane("Leaves").await();
          t.closing(pane.onHidden().addListener(() -> {}));
          pane.setHeight("8em");
          t.that(
              List.of("default", "dark").contains(Chrome.devtoolsPanels().themeName()), "no theme");
        });
    suite.add(
        "devtools.network: a finished request has its content",
        t -> {
          Inbox<Request> finished = new Inbox<>();
          t.closing(Chrome.devtoolsNetwork().onRequestFinished().addListener(finished::add));
          t.eventually(
              () -> {
                Chrome.devtoolsInspectedWindow()
                    .eval("fetch('/page').then(it => it.text()), 0")
                    .await();
                return finished.unread().isEmpty();
              },
              false);
          Request request = finished.next();
          t.equal(request.asJsValue().get("response").get("status").asInt(), 200);
          t.contains(request.getContent().await().content(), "Kettle");
        });
    suite.runAll("devtools");
  }
}
