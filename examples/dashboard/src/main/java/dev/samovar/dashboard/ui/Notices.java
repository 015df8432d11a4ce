package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.dashboard.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bar at the foot of a page that reports an action, and the stack of actions to undo. */
public final class Notices {
  private static final int SHOWN_MILLIS = 10_000;

  private final El element = El.of("div", "notices").attr("role", "status");
  private final List<Async.Action> undos = new ArrayList<>();
  private Promise<Boolean> latest = Promise.resolved(true);
  private @Nullable Subscription timer;

  public El element() {
    return element;
  }

  /** Runs an action and says whether it worked. If not, it shows why until it is dismissed. */
  public boolean attempt(Async.Action action) {
    latest = Async.start(() -> Failures.attempt(action, text -> show("notice error", text, null)));
    return latest.await();
  }

  public void tell(String text) {
    showBriefly(text, null);
  }

  /** Reports something that can be undone, also by {@link #undo} after the bar has gone. */
  public void tell(String text, Async.Action undo) {
    undos.add(undo);
    showBriefly(text, Controls.button(Messages.undo(), this::undo));
  }

  /** Undoes the latest action that has not been undone. */
  public void undo() {
    // A deletion may show in the page before the reply that makes it undoable has arrived.
    latest.await();
    if (undos.isEmpty()) {
      return;
    }
    Async.Action undo = undos.remove(undos.size() - 1);
    if (attempt(undo)) {
      tell(Messages.undone());
    } else {
      // What was deleted exists nowhere else, so it is kept for another try.
      undos.add(undo);
    }
  }

  private void showBriefly(String text, @Nullable El action) {
    show("notice", text, action);
    timer = Async.after(SHOWN_MILLIS, () -> element.text(""));
  }

  private void show(String classes, String text, @Nullable El action) {
    if (timer != null) {
      timer.close();
    }
    El dismiss = Controls.iconButton("close", Messages.dismiss(), () -> element.text(""));
    element.replace(El.of("div", classes).add(El.of("span").text(text), action, dismiss));
  }
}
