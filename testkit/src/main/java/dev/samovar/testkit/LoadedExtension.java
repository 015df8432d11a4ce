package dev.samovar.testkit;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An extension in a running browser. Take it as a parameter of a {@link BrowserTest}, or start one
 * with {@link #from}. Like Playwright, it is for one thread at a time.
 */
public final class LoadedExtension implements AutoCloseable {
  private final TestBrowser browser;
  private final InstalledCopy installed;

  LoadedExtension(TestBrowser browser, InstalledCopy installed) {
    this.browser = browser;
    this.installed = installed;
  }

  /** Prepares to launch a browser with the unpacked extension in this folder. */
  public static ExtensionLauncher from(Path folder) {
    return new ExtensionLauncher(folder);
  }

  /** The extension's id. It differs between browsers unless the manifest has a {@code key}. */
  public String id() {
    return installed.id();
  }

  /** The URL of one of the extension's files, such as {@code options.html}. */
  public String url(String path) {
    return installed.origin() + (path.startsWith("/") ? path.substring(1) : path);
  }

  /** The other extensions in this browser, in the order in which they were named. */
  public List<LoadedExtension> others() {
    return browser.extensions().stream().filter(other -> other != this).toList();
  }

  /** Opens one of the extension's pages, such as {@code options.html}, in a new tab. */
  public Page openPage(String path) {
    return openTab(url(path));
  }

  /** Opens any URL in a new tab: one from {@link #web()}, say, or {@code chrome://newtab/}. */
  public Page openTab(String url) {
    return browser.pages().open(url);
  }

  /** Opens the real popup over the active tab. This does not grant {@code activeTab}. */
  public Page openPopup() {
    if (!Boolean.TRUE.equals(evaluate("!!chrome.action"))) {
      throw new IllegalStateException("The extension has no popup. Give a class @Popup.");
    }
    return opened("the popup", () -> evaluate("chrome.action.openPopup()"));
  }

  /** Opens the real popup by a click on the toolbar icon, which grants {@code activeTab}. */
  public Page openPopup(Page tab) {
    return opened("the popup", () -> clickToolbarIcon(tab));
  }

  /** Opens the real side panel of the last focused window, which must not be open yet. */
  public Page openSidePanel() {
    requirePermission("sidePanel");
    Object window = evaluate("chrome.windows.getLastFocused().then(window => window.id)");
    return opened(
        "the side panel", () -> evaluate("windowId => chrome.sidePanel.open({windowId})", window));
  }

  /**
   * Clicks the toolbar icon over a tab as a user does. That grants {@code activeTab}, and opens the
   * popup or fires {@code action.onClicked} with a user gesture.
   */
  public void clickToolbarIcon(Page tab) {
    Toolbar.click(browser.cdp(), id(), tab);
  }

  /** Waits for a page that the extension opens itself: a tab, side panel or offscreen document. */
  public Page waitForPage(String path) {
    return browser.pages().await(path, page -> page.url().startsWith(url(path)));
  }

  /** All open pages: tabs, popups, side panels and offscreen documents. */
  public List<Page> pages() {
    return browser.pages().all();
  }

  /** Playwright's browser context, for routes, permissions, going offline and the like. */
  public BrowserContext context() {
    return browser.pages().context();
  }

  /** The service worker. */
  public ExtensionWorker worker() {
    if (browser.workers().newest(installed.origin()).isEmpty() && !installed.hasWorker()) {
      throw new IllegalStateException(
          "The extension has no service worker. Add a @ServiceWorker class, or use evaluate().");
    }
    return new ExtensionWorker(browser, installed.origin());
  }

  /**
   * Evaluates JavaScript with the extension's {@code chrome} APIs and a user gesture, in a hidden
   * page that runs none of the extension's code. This does not wake the worker.
   *
   * @param script an expression, which may use {@code await}, or a function, which is called
   * @return the awaited value as JSON: a {@code Map}, {@code List}, {@code String}, {@code Boolean}
   *     or null; a whole number is an {@code Integer} or, if too big, a {@code Long}; any other
   *     number is a {@code Double}
   */
  public @Nullable Object evaluate(String script) {
    return evaluate(script, null);
  }

  /** As {@link #evaluate(String)}, calling the function with an argument that is passed as JSON. */
  public @Nullable Object evaluate(String function, @Nullable Object argument) {
    return installed.evaluate(function, argument);
  }

  /** As {@link #evaluate(String)}, among the content scripts of a page, once it has any. */
  public @Nullable Object evaluateInContentScript(Page page, String script) {
    return evaluateInContentScript(page.mainFrame(), script, null);
  }

  /** As {@link #evaluate(String, Object)}, among the content scripts of one frame. */
  public @Nullable Object evaluateInContentScript(
      Frame frame, String function, @Nullable Object argument) {
    return ContentScripts.evaluate(
        browser.watcher(), installed.origin(), frame, function, argument);
  }

  /** The items in {@code chrome.storage.local}. */
  public StoredItems localStore() {
    return new StoredItems(this, "local");
  }

  /** The items in {@code chrome.storage.sync}. */
  public StoredItems syncStore() {
    return new StoredItems(this, "sync");
  }

  /** The items in {@code chrome.storage.session}. */
  public StoredItems sessionStore() {
    return new StoredItems(this, "session");
  }

  /**
   * Has Chrome fire an alarm now, which wakes a stopped worker. A repeating alarm keeps its period,
   * and one that does not exist is made. Listeners may still be at work when this returns.
   */
  public void fireAlarm(String name) {
    new Triggers(this).alarm(name);
  }

  /**
   * Runs one of the manifest's {@code commands} over a tab. A shortcut of Ctrl, Alt or Shift with a
   * letter or digit is really pressed (except on macOS), which grants {@code activeTab}. For any
   * other command the worker's listeners are called, with no user gesture and no grant.
   */
  public void fireCommand(String name, Page tab) {
    new Triggers(this).command(name, tab);
  }

  /**
   * Calls the worker's listeners as if the context-menu item had been clicked in the tab. There is
   * no user gesture, and {@code activeTab} is not granted.
   */
  public void clickContextMenuItem(String id, Page tab) {
    clickContextMenuItem(id, tab, Map.of());
  }

  /**
   * As {@link #clickContextMenuItem(String, Page)}, with more fields of {@code OnClickData}, such
   * as {@code linkUrl} or {@code selectionText}.
   */
  public void clickContextMenuItem(String id, Page tab, Map<String, ?> details) {
    new Triggers(this).contextMenuItem(id, tab, details);
  }

  /**
   * Requests optional permissions and hosts, such as {@code tabs} or {@code http://127.0.0.1/*},
   * and allows them as a user would. The extension's own requests for them then show no prompt.
   */
  public void grantPermissions(String... permissions) {
    new Triggers(this).grant(List.of(permissions));
  }

  /** Waits for the prompt that the extension's {@code permissions.request} opens, and allows it. */
  public void acceptPermissionPrompt() {
    browser.permissionPrompt().answer(true, () -> false);
  }

  /** Waits for the prompt that the extension's {@code permissions.request} opens, and denies it. */
  public void denyPermissionPrompt() {
    browser.permissionPrompt().answer(false, () -> false);
  }

  /** Local web pages for content scripts to run in. */
  public LocalWeb web() {
    return browser.web();
  }

  /** The consoles of all contexts, and the place to expect an uncaught error. */
  public BrowserConsole console() {
    return browser.console();
  }

  /** Reloads the extension. Its pages close, and its old content scripts are cut off. */
  public void reload() {
    installed.reload();
  }

  /** Replaces the extension with the one in this folder, keeping its id and its storage. */
  public void upgrade(Path folder) {
    installed.install(folder);
  }

  /**
   * Quits the browser and starts it on the same profile. Pages from before are closed. Where Chrome
   * signs its preferences (Windows, macOS) the extension keeps its storage but is installed anew,
   * so it sees {@code runtime.onInstalled} rather than {@code onStartup}.
   */
  public void restartBrowser() {
    browser.restart();
  }

  /**
   * Ends the browser and deletes its profile. {@link BrowserTest} does this for you.
   *
   * @throws AssertionError if any context had an uncaught error that the test did not expect
   */
  @Override
  public void close() {
    browser.close("launched/" + id());
  }

  InstalledCopy installed() {
    return installed;
  }

  TestBrowser browser() {
    return browser;
  }

  void requirePermission(String api) {
    if (!Boolean.TRUE.equals(evaluate("api => !!chrome[api]", api))) {
      throw new IllegalStateException(
          "The extension has no chrome." + api + ". Add \"" + api + "\" to its permissions.");
    }
  }

  private Page opened(String what, Runnable opening) {
    Pages pages = browser.pages();
    List<Page> before = pages.all();
    opening.run();
    return pages.closedAfterTest(
        pages.await(what, page -> !before.contains(page) && page.url().startsWith(url(""))));
  }
}
