package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.internal.Place;
import dev.samovar.messaging.internal.Simulation;

/**
 * Stands in for Chrome's messaging in a JVM test. Calls and topic values cross as JSON, with the
 * same validation, refusals, limits and errors as in the browser.
 *
 * <p>At first the test's own code counts as the worker, so it can serve a service and call it.
 * After {@link #startWorker} it counts as a page of the extension. The contexts share one JVM, so,
 * unlike real ones, they share static fields.
 */
public final class InMemoryMessaging implements AutoCloseable {
  private final SimulatedBrowser browser = new SimulatedBrowser();
  private final Subscription installation = Simulation.install(() -> browser.current().endpoint());

  private InMemoryMessaging() {}

  /** Makes a new simulation the one that this thread's services and topics use. */
  public static InMemoryMessaging install() {
    return new InMemoryMessaging();
  }

  /**
   * Starts a worker by running {@code main}, which runs again whenever a message finds the worker
   * stopped. It stops when it is closed, and after 30 seconds on the test's clock in which it had
   * no message and no handler within its deadline.
   *
   * @throws IllegalStateException if there is a worker already
   */
  public InMemoryContext startWorker(Async.Action main) {
    browser.setWorker(main);
    return new InMemoryContext(browser, null);
  }

  /** Opens a page of the extension in a new tab. */
  public InMemoryContext openPage() {
    return new InMemoryContext(
        browser, browser.openTab(Place.PAGE, Location.extensionUrl("page.html")));
  }

  /**
   * Opens the offscreen document.
   *
   * @throws IllegalStateException if it is open already
   */
  public InMemoryContext openOffscreen() {
    return new InMemoryContext(browser, browser.openOffscreen());
  }

  /**
   * Opens a web page in a new tab, and returns its content script.
   *
   * @throws IllegalArgumentException if the URL has no scheme or host
   */
  public InMemoryContext openTab(String url) {
    return new InMemoryContext(browser, browser.openTab(Place.CONTENT_SCRIPT, url));
  }

  /**
   * Sends a message in the wire format as a web page at that URL would, and waits for the reply.
   *
   * @return the reply, or JSON's null if nobody answers
   */
  public JsonValue sendFromWebPage(String url, JsonValue message) {
    return browser.send(Location.webPageSender(url), true, message);
  }

  /** Like {@link #sendFromWebPage}, from the extension with that id. */
  public JsonValue sendFromExtension(String id, JsonValue message) {
    return browser.send(Location.extensionSender(id), true, message);
  }

  /**
   * Reloads the extension: its pages close, its worker starts afresh, and the content scripts that
   * are open are cut off for good.
   */
  public void reloadExtension() {
    browser.reload();
  }

  /** Ends the installation. */
  @Override
  public void close() {
    installation.close();
  }
}
