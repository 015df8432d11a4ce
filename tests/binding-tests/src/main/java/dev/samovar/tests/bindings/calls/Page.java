package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.extension.FetchProperties;
import dev.samovar.chrome.extension.ViewType;
import dev.samovar.chrome.runtime.ConnectInfo;
import dev.samovar.chrome.runtime.Port;
import dev.samovar.entry.Scripts;
import dev.samovar.entry.SidePanel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Runs the scenarios that need a DOM, or a context other than the worker. Is the side panel too.
 */
@SidePanel
public final class Page {
  private Page() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Suite suite = new Suite();
    suite.add(
        "runtime: a listener replies at once",
        t -> t.equal(text(ask("at once")), Scripts.url(Page.class)));
    suite.add(
        "runtime: a listener awaits and replies late",
        t -> t.equal(requireNonNull(ask("late")).asDouble(), 1.0));
    suite.add("runtime: a listener does not reply", t -> t.equal(ask("nothing"), null));
    suite.add(
        "runtime: a listener that awaits and does not reply leaves nobody waiting",
        t -> t.that(isEmpty(ask("await, then nothing")), "expected no answer"));
    suite.add(
        "runtime: a listener that awaits and throws leaves nobody waiting",
        t -> t.that(isEmpty(ask("await, then throw")), "expected no answer"));
    suite.add(
        "runtime: a synchronous listener keeps the channel open",
        t -> t.equal(text(ask("from a timer")), "rung"));
    suite.add("runtime: a port carries messages both ways, and closes", Page::port);
    suite.add(
        "extension: views are windows",
        t -> {
          List<Window> views =
              Chrome.extension().getViews(FetchProperties.create().type(ViewType.TAB));
          t.equal(views.size(), 1);
          t.equal(views.get(0).getLocation().getFullURL(), Scripts.url(Page.class));
          t.equal(Chrome.extension().inIncognitoContext(), false);
        });
    suite.add(
        "dom: a closed shadow root opens",
        t -> {
          HTMLElement host = HTMLDocument.current().createElement("div");
          t.equal(Chrome.dom().openOrClosedShadowRoot(host) == null, true);
          attachClosedRoot(host, "hidden");
          t.equal(
              requireNonNull(Chrome.dom().openOrClosedShadowRoot(host)).getTextContent(), "hidden");
        });
    suite.offer();
  }

  private static void port(Trial t) {
    Inbox<String> heard = new Inbox<>();
    Port port = Chrome.runtime().connect(ConnectInfo.create().name("pipe"));
    port.onMessage().addListener((message, same) -> heard.add(message.toJson()));
    port.onDisconnect().addListener(same -> heard.add("closed " + same.equals(port)));
    port.postMessage(JsValue.of(7));
    t.equal(heard.next(), "[\"pipe\",7]");
    t.equal(heard.next(), "closed true");
    t.equal(
        t.fails(ChromeException.class, () -> port.postMessage(JsValue.of(8))).getMessage(),
        "chrome.runtime.Port.postMessage: Attempting to use a disconnected port object");
  }

  private static @Nullable JsValue ask(String what) {
    return Chrome.runtime().sendMessage(JsValue.object().set("ask", JsValue.of(what))).await();
  }

  private static String text(@Nullable JsValue answer) {
    return requireNonNull(answer).asString();
  }

  private static boolean isEmpty(@Nullable JsValue answer) {
    return answer == null || answer.isNull();
  }

  @JSBody(
      params = {"host", "text"},
      script = "host.attachShadow({mode: 'closed'}).append(text);")
  private static native void attachClosedRoot(HTMLElement host, String text);
}
