package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import org.jspecify.annotations.Nullable;

/** A simulated worker, page, offscreen document or content script, in which a test runs code. */
public final class InMemoryContext {
  private final SimulatedBrowser browser;

  /** Null for the worker, which has a new instance each time that it starts. */
  private final @Nullable ContextInstance document;

  InMemoryContext(SimulatedBrowser browser, @Nullable ContextInstance document) {
    this.browser = browser;
    this.document = document;
  }

  /**
   * Runs the task here, waking the worker if this is it, and waits for the result. The fibres,
   * timers, services and subscriptions that it starts belong to this context and end with it.
   *
   * @throws IllegalStateException if the context is closed before the task ends
   * @throws Exception whatever the task throws
   */
  public <T extends @Nullable Object> T call(Async.Task<? extends T> task) throws Exception {
    return instance().call(task);
  }

  /** Like {@link #call}, for work that has no result. */
  public void run(Async.Action action) throws Exception {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  /**
   * Sends a message as {@code chrome.runtime.sendMessage} would from here, and waits for the reply.
   *
   * @return the reply, or JSON's null if nobody answers
   */
  public JsonValue sendMessage(JsonValue message) {
    return browser.send(instance().location().sender(), false, message);
  }

  /**
   * Opens a web page in a new frame of this tab, and returns its content script.
   *
   * @throws IllegalStateException if this is in no tab
   */
  public InMemoryContext openFrame(String url) {
    return new InMemoryContext(browser, browser.openFrame(tabId(), url));
  }

  /**
   * Returns the id of its tab.
   *
   * @throws IllegalStateException if it is in none
   */
  public int tabId() {
    return inTab().tabId();
  }

  /**
   * Returns the id of its frame, which is 0 for a tab's top one.
   *
   * @throws IllegalStateException if it is in no tab
   */
  public int frameId() {
    return inTab().frameId();
  }

  /** Returns whether it is open or, for the worker, awake. */
  public boolean isRunning() {
    return document == null ? browser.runningWorker() != null : document.isAlive();
  }

  /** Closes it with its frames, or stops the worker, in the middle of whatever it is doing. */
  public void close() {
    ContextInstance context = document == null ? browser.runningWorker() : document;
    if (context != null) {
      browser.close(context);
    }
  }

  private ContextInstance instance() {
    return document == null ? browser.wakeWorker() : document;
  }

  private Location inTab() {
    if (document == null || document.location().tabId() == Location.NO_TAB) {
      throw new IllegalStateException("Only openTab, openPage and openFrame give a tab's context.");
    }
    return document.location();
  }
}
