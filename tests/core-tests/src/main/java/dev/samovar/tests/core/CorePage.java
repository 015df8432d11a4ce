package dev.samovar.tests.core;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.entry.Options;
import java.io.IOException;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The scenarios that need a DOM or a console. */
@Options
public final class CorePage {
  private CorePage() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Scenarios.offer((name, server, trace) -> run(name, trace));
  }

  private static boolean run(String name, Trace trace) {
    switch (name) {
      case "click" -> click(trace);
      case "native promises" -> nativePromises(trace);
      case "throwing listener" -> throwingListener(trace);
      case "forgotten promise" -> Promise.failed(new IllegalArgumentException("nobody awaits me"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void click(Trace trace) {
    HTMLElement button = HTMLDocument.current().createElement("button");
    Deferred<String> handled = new Deferred<>();
    Subscription listening =
        Async.on(
            button,
            "click",
            event -> {
              trace.add(event.getType() + " begins");
              Async.sleep(1);
              handled.resolve("click ends");
            });
    button.click();
    trace.add("after click()");
    trace.add(handled.promise().await());
    listening.close();
    button.click();
    trace.add("closed");
  }

  private static void nativePromises(Trace trace) {
    JSString text = Promise.fromJs(resolving()).await();
    trace.add(text.stringValue());
    trace.add(Promise.fromJs(resolvingUndefined()).await() == null);
    trace.addFailure(() -> Promise.fromJs(rejectingError()).await());
    trace.addFailure(() -> Promise.fromJs(rejectingText()).await());
  }

  private static void throwingListener(Trace trace) {
    HTMLElement button = HTMLDocument.current().createElement("button");
    button.addEventListener(
        "click",
        Async.listener(
            event -> {
              throw new IllegalStateException("the kettle is dry", new IOException("no water"));
            }));
    button.addEventListener("click", Async.listener(event -> trace.add("second listener ran")));
    button.click();
  }

  @JSBody(script = "return Promise.resolve('tea');")
  private static native JSPromise<JSString> resolving();

  @JSBody(script = "return Promise.resolve();")
  private static native JSPromise<JSString> resolvingUndefined();

  @JSBody(script = "return Promise.reject(new TypeError('too hot'));")
  private static native JSPromise<JSString> rejectingError();

  @JSBody(script = "return Promise.reject('plain text');")
  private static native JSPromise<JSString> rejectingText();
}
