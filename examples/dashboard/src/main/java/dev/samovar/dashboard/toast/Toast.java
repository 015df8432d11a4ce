package dev.samovar.dashboard.toast;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.save.Receipt;
import dev.samovar.dashboard.save.Receipts;
import dev.samovar.dashboard.ui.El;
import dev.samovar.messaging.MessagingException;
import java.util.function.Supplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The outcome of a save, in a closed shadow root so that the page cannot read project names. */
final class Toast {
  private static final String TAG = "workbench-toast";
  private static final int SHOWN_MILLIS = 8000;
  private static final String CSS =
      """
      :host{all:initial!important}
      .toast{position:fixed;inset:auto 20px 20px auto;box-sizing:border-box;margin:0;\
      width:min(350px,100vw - 40px);padding:14px 16px;border-radius:14px;\
      border:1px solid light-dark(#e5e2dc,#3a3a40);background:light-dark(#fff,#1c1c1f);\
      color:light-dark(#1d1b18,#edecea);font:14px/1.45 Inter,system-ui,sans-serif;\
      box-shadow:0 12px 36px #0004;overflow-wrap:anywhere;direction:ltr}
      p{margin:0 0 4px}.headline{font-weight:600;font-size:15px;padding-right:28px}
      .filing{font-size:12px;color:light-dark(#615d56,#a5a3a0);margin:0}
      .controls{display:flex;align-items:center;margin-top:10px}
      select{flex:1;min-width:0;margin-right:8px;padding:6px;border-radius:8px;font:inherit;\
      color:inherit;background:light-dark(#fff,#1c1c1f);border:1px solid #85827d}
      button{width:26px;height:28px;padding:0;border:0;border-radius:6px;background:none;\
      color:#85827d;font:20px/1 system-ui,sans-serif;cursor:pointer}
      .lit{color:light-dark(#b86e00,#f5b544)}.close{position:absolute;top:9px;right:9px}""";

  private final Receipts receipts;
  private final El host = El.of(TAG);
  private final El box = El.of("section", "toast");
  private final El text = El.of("div").attr("role", "status");
  private final El controls = El.of("div");
  private int drawn;

  Toast(Receipts receipts) {
    this.receipts = receipts;
    HTMLDocument document = HTMLDocument.current();
    HTMLElement earlier = document.querySelector(TAG);
    if (earlier != null) {
      earlier.delete();
    }
    El close = El.of("button", "close").attr("aria-label", Messages.dismiss()).text("×");
    box.attr("aria-label", Messages.appName()).attr("lang", Messages.language());
    box.attr("popover", "manual").add(text, controls, close.on("click", host::remove));
    box.on("keydown", this::press);
    El.wrap(attachShadow(host.node())).add(El.of("style").text(CSS), box);
    El.wrap(document.getDocumentElement()).add(host);
  }

  /** Shows the worker's answer, or that none came, and goes away a little later. */
  void show(Supplier<Receipt> call) {
    try {
      draw(call.get());
    } catch (MessagingException e) {
      open(line("headline", Messages.appName()), line("", Messages.toastNoAnswer()));
    }
    int mine = ++drawn;
    do {
      Async.sleep(SHOWN_MILLIS);
    } while (mine == drawn && isInUse(box.node()));
    if (mine == drawn) {
      host.remove();
    }
  }

  void draw(Receipt receipt) {
    box.style("color-scheme", receipt.scheme());
    open(
        line("headline", receipt.headline()),
        line("", receipt.detail()),
        line("filing", receipt.filing()));
    if (receipt.resourceId().isEmpty() || receipt.pending()) {
      controls.attr("class", null).text("");
    } else if (controls.node().getFirstChild() == null) {
      addControls(receipt);
    }
  }

  /** They are made once and keep their own state, so that they keep the focus too. */
  private void addControls(Receipt receipt) {
    String id = receipt.resourceId();
    El select = El.of("select").attr("aria-label", Messages.project());
    for (Receipt.Place place : receipt.places()) {
      select.add(El.of("option").attr("value", place.id()).text(place.name()));
    }
    select.value(receipt.projectId());
    select.on("change", () -> show(() -> receipts.move(id, select.value())));
    controls.attr("class", "controls").add(select);
    El[] stars = new El[5];
    for (int i = 0; i < stars.length; i++) {
      int rating = i + 1;
      stars[i] = El.of("button").text("★").attr("aria-label", Messages.ratedOutOfFive("" + rating));
      stars[i].on(
          "click",
          () -> {
            light(stars, rating);
            show(() -> receipts.rate(id, rating));
          });
    }
    light(stars, receipt.rating());
    controls.add(stars);
  }

  private static void light(El[] stars, int rating) {
    for (int i = 0; i < stars.length; i++) {
      stars[i].attr("class", i < rating ? "lit" : null);
      stars[i].attr("aria-pressed", i + 1 == rating ? "true" : "false");
    }
  }

  private void press(KeyboardEvent event) {
    // The page's own shortcuts would take these keys for theirs.
    event.stopPropagation();
    if (event.getKey().equals("Escape")) {
      host.remove();
    }
  }

  private void open(El... lines) {
    text.text("").add(lines);
    showOnTop(box.node());
  }

  private static El line(String classes, String content) {
    return El.of("p", classes).text(content);
  }

  @JSBody(params = "host", script = "return host.attachShadow({mode: 'closed'});")
  private static native HTMLElement attachShadow(HTMLElement host);

  @JSBody(params = "box", script = "if (box.isConnected) box.togglePopover(true);")
  private static native void showOnTop(HTMLElement box);

  @JSBody(params = "box", script = "return box.matches(':hover, :has(:focus-visible)');")
  private static native boolean isInUse(HTMLElement box);
}
