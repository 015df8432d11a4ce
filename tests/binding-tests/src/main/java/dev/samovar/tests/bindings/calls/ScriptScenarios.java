package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.debugger.Debuggee;
import dev.samovar.chrome.debugger.DebuggerSession;
import dev.samovar.chrome.offscreen.CreateParameters;
import dev.samovar.chrome.offscreen.Reason;
import dev.samovar.chrome.runtime.ContextFilter;
import dev.samovar.chrome.runtime.ContextType;
import dev.samovar.chrome.scripting.InjectionResult;
import dev.samovar.chrome.scripting.InjectionTarget;
import dev.samovar.chrome.scripting.ScriptInjection;
import dev.samovar.entry.Check;
import dev.samovar.entry.Scripts;
import dev.samovar.entry.SuppressCheck;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSFunction;

/** Code that runs somewhere else. */
final class ScriptScenarios {
  private ScriptScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "scripting: Java is injected as a file, and learns what a content script lacks",
        t -> {
          int tab = t.openTab("/page");
          Chrome.scripting()
              .executeScript(
                  ScriptInjection.create(InjectionTarget.create(tab))
                      .files(List.of(Scripts.file(Injected.class))))
              .await();
          JsValue found = requireNonNull(Chrome.tabs().sendMessage(tab, JsValue.ofNull()).await());
          t.equal(found.get("title").asString(), "Kettle");
          t.equal(found.get("hasTabs").asBoolean(), false);
          t.equal(
              found.get("refusal").asString(),
              "chrome.tabs.query: It does not exist in a content script");
        });
    suite.add(
        "scripting: a JavaScript function is injected with arguments",
        t -> {
          ScriptInjection injection =
              ScriptInjection.create(InjectionTarget.create(t.openTab("/page")))
                  .func(titleAnd())
                  .args(List.of(JsValue.of(" on")));
          InjectionResult result = Chrome.scripting().executeScript(injection).await().get(0);
          t.equal(result.result(), JsValue.of("Kettle on"));
          t.equal(result.frameId(), 0);
        });
    suite.add(
        "debugger: a namespace named like a JavaScript keyword sends commands and events",
        ScriptScenarios::debugger);
    suite.add(
        "offscreen: a document opens and closes",
        t -> {
          Chrome.offscreen()
              .createDocument(
                  CreateParameters.create(List.of(Reason.BLOBS), "empty.html", "A test"))
              .await();
          ContextFilter filter =
              ContextFilter.create().contextTypes(List.of(ContextType.OFFSCREEN_DOCUMENT));
          t.equal(
              Chrome.runtime().getContexts(filter).await().get(0).documentUrl(),
              Chrome.runtime().getURL("empty.html"));
          Chrome.offscreen().closeDocument().await();
          t.equal(Chrome.runtime().getContexts(filter).await(), List.of());
        });
  }

  private static void debugger(Trial t) {
    int tab = t.openTab("/page");
    Inbox<String> events = new Inbox<>();
    t.closing(
        Chrome.debugger()
            .onEvent()
            .addListener((source, method, parameters) -> events.add(method)));
    Chrome.debugger().attach(Debuggee.create().tabId(tab), "1.3").await();
    DebuggerSession session = DebuggerSession.create().tabId(tab);
    Chrome.debugger().sendCommand(session, "Runtime.enable").await();
    t.equal(events.next(), "Runtime.executionContextCreated");
    Map<String, JsValue> reply =
        Chrome.debugger()
            .sendCommand(session, "Runtime.evaluate", Map.of("expression", JsValue.of("6 * 7")))
            .await();
    t.equal(requireNonNull(requireNonNull(reply).get("result")).get("value").asInt(), 42);
    Chrome.debugger().detach(Debuggee.create().tabId(tab)).await();
  }

  @SuppressCheck(Check.CONTEXT) // Chrome runs it in the tab.
  @JSBody(script = "return function (suffix) { return document.title + suffix; };")
  private static native JSFunction titleAnd();
}
