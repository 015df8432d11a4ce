package dev.samovar.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.library.ChangeLog;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.StoredLibrary;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.nio.file.Path;
import java.util.List;

/**
 * The extension in a browser, for tests. It seeds and reads the library by running the real library
 * code on the JVM over a copy of the storage area, so neither wakes the worker.
 */
public final class Workbench {
  private static final Library LIBRARY = new StoredLibrary(new Ledger(ChangeLog.NONE));

  private final LoadedExtension extension;

  private Workbench(LoadedExtension extension) {
    this.extension = extension;
  }

  /** Waits for installation to end, and empties the storage. Call it before each test. */
  public static Workbench fresh(LoadedExtension extension) {
    // The first-run page opens by itself, and would otherwise take the focus in mid-test.
    extension.waitForPage("welcome.html");
    extension.localStore().clear();
    extension.sessionStore().clear();
    return new Workbench(extension);
  }

  /** Adds to the library, as an import does. The change log hears nothing of it. */
  public Workbench seed(Snapshot snapshot) {
    try (InMemoryStorage copy = copy()) {
      LIBRARY.importAll(snapshot);
      JsonValue.Builder items = JsonValue.object();
      copy.local().getAll().forEach(items::put);
      extension.evaluate(
          "json => chrome.storage.local.set(JSON.parse(json))", items.build().toString());
      return this;
    } catch (LibraryException e) {
      throw new AssertionError(e);
    }
  }

  /** The library as it is stored now, with the newest resource first. */
  public Snapshot library() {
    try (InMemoryStorage unused = copy()) {
      return LIBRARY.everything();
    } catch (LibraryException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits until there are that many resources and all are filed, and returns them. */
  public List<Resource> awaitFiled(int count) {
    Wait.untilAsserted(
        () ->
            assertThat(library().resources())
                .hasSize(count)
                .noneMatch(resource -> resource.filing().by() == Filing.By.PENDING));
    return library().resources();
  }

  /** Opens the dashboard at a route, such as "", "inbox", "all" or "project/tidepool". */
  public Page open(String route) {
    Page page = extension.openPage("newtab.html#/" + route);
    page.locator("h1").waitFor();
    return page;
  }

  /** Opens the options page, and returns the card with that id. */
  public Locator options(String section) {
    Locator card = extension.openPage("options.html").locator("#" + section);
    card.waitFor();
    return card;
  }

  /** Saves a tab as a user does: by the toolbar button and the popup's. Returns the popup. */
  public Page saveByToolbar(Page tab) {
    Page popup = extension.openPopup(tab);
    button(popup, "Save this page").click();
    return popup;
  }

  /** Pastes text into the dashboard's "Add links" dialog and saves it. */
  public static void addLinks(Page dashboard, String text) {
    button(dashboard, "Add links").click();
    dashboard.getByLabel("Web addresses").fill(text);
    button(dashboard, "Save").click();
  }

  /** The button with exactly that name. */
  public static Locator button(Page page, String name) {
    return button(page.locator("body"), name);
  }

  /** The button with exactly that name inside an element. */
  public static Locator button(Locator within, String name) {
    return within.getByRole(
        AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  /**
   * Fails on any violation that axe-core finds, in light or dark. With {@code -Dscreenshots} it
   * also leaves both looks in {@code target/screenshots}.
   */
  public static void assertAccessible(Page page, String name) {
    // Loading axe-core takes longer than running it, so each page loads it once.
    if (page.evaluate("self.axe?.version") == null) {
      page.evaluate(AxeBuilder.getAxeScript());
    }
    check(page, name, ColorScheme.DARK, "{runOnly: ['color-contrast']}");
    check(page, name, ColorScheme.LIGHT, "{}");
  }

  private static void check(Page page, String name, ColorScheme scheme, String options) {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    if (System.getProperty("screenshots") != null) {
      Path file = Path.of("target", "screenshots", name + "-" + scheme + ".png");
      page.screenshot(new Page.ScreenshotOptions().setPath(file));
    }
    Object violations =
        page.evaluate(
            """
            async () => (await axe.run({...%s, resultTypes: ['violations']})).violations
                .flatMap(rule => rule.nodes.map(node => `${rule.id} ${node.html} ${node.failureSummary}`))"""
                .formatted(options));
    assertThat((List<?>) violations).as("%s, %s", name, scheme).isEmpty();
  }

  /** Leaves out the megabytes with which a test has filled the area. */
  private InMemoryStorage copy() {
    JsonValue items =
        JsonValue.parse(
            (String)
                extension.evaluate(
                    "JSON.stringify({...await chrome.storage.local.get(), filler: undefined})"));
    InMemoryStorage copy = InMemoryStorage.install();
    copy.grantUnlimitedStorage();
    for (String key : items.keys()) {
      copy.local().set(key, items.get(key));
    }
    return copy;
  }
}
