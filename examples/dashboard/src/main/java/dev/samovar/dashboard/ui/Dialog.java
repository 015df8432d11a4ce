package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLDocument;

/**
 * A modal dialog. The browser traps the focus in it, closes it on Escape and restores the focus.
 */
public final class Dialog {
  private final El element = El.of("dialog");
  private final StatusLine status = new StatusLine();
  private final El body = El.wrap(HTMLDocument.current().getBody());
  private final @Nullable String opener = body.focusedKey();

  public Dialog(String title) {
    String id = Controls.nextId();
    element.attr("aria-labelledby", id).add(El.of("h2").attr("id", id).text(title));
    element.on("close", this::leave);
  }

  /** Shows a form. It closes once {@code submit} works; until then it stays, and says why not. */
  public void ask(String submitLabel, Async.Action submit, @Nullable El... fields) {
    El form = Controls.form(() -> run(submit)).add(fields);
    open(form.add(status.element(), actions(Messages.cancel()).add(Controls.submit(submitLabel))));
  }

  /** Shows content with a button that closes it. */
  public void tell(El content) {
    open(El.of("div", "stack").add(content, status.element(), actions(Messages.close())));
  }

  /** Runs an action, and closes the dialog if it works. */
  public void run(Async.Action action) {
    if (status.attempt(action)) {
      close();
    }
  }

  private El actions(String closeLabel) {
    return El.of("div", "cluster end").add(Controls.button(closeLabel, this::close));
  }

  private void open(El content) {
    body.add(element.add(content));
    Dom.showModal(element.node());
  }

  private void close() {
    Dom.close(element.node());
    // The event comes a frame later, and a quick typist's next key would go nowhere.
    leave();
  }

  private void leave() {
    if (element.node().getParentNode() != null) {
      element.remove();
      // The browser cannot give the focus back to a control that has been drawn anew.
      if (opener != null && body.focusedKey() == null) {
        body.focusKey(opener);
      }
    }
  }
}
