package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;

/** A line under a form that tells the outcome, to screen readers too. It takes no room if empty. */
public final class StatusLine {
  private final El element = El.of("p", "status").attr("role", "status");

  public El element() {
    return element;
  }

  public void info(String text) {
    element.attr("class", "status").text(text);
  }

  public void success(String text) {
    element.attr("class", "status success").text(text);
  }

  public void error(String text) {
    element.attr("class", "status error").text(text);
  }

  public void clear() {
    info("");
  }

  /** Runs an action and says whether it worked. If not, it shows why. See {@link Failures}. */
  public boolean attempt(Async.Action action) {
    clear();
    return Failures.attempt(action, this::error);
  }
}
