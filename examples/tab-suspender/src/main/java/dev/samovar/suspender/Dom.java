package dev.samovar.suspender;

import dev.samovar.chrome.Async;
import dev.samovar.storage.StorageException;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** What the two pages share. */
final class Dom {
  private Dom() {}

  static HTMLElement element(String id) {
    return HTMLDocument.current().getElementById(id);
  }

  static HTMLInputElement input(String id) {
    return (HTMLInputElement) element(id);
  }

  /** Runs the action on each event. It may await, and a storage failure is shown to the user. */
  static void on(HTMLElement target, String type, Runnable action) {
    Async.on(
        target,
        type,
        (Event event) -> {
          event.preventDefault();
          attempt(action);
        });
  }

  static void attempt(Runnable action) {
    showProblem("");
    try {
      action.run();
    } catch (StorageException e) {
      showFailure(e);
    }
  }

  static void showFailure(RuntimeException failure) {
    showProblem(String.valueOf(failure.getMessage()));
  }

  static void showProblem(String text) {
    element("problem").setTextContent(text);
  }
}
