package dev.samovar.testkit;

import com.microsoft.playwright.Frame;
import dev.samovar.browser.internal.BrowserException;
import dev.samovar.browser.internal.ConsoleWatcher;
import dev.samovar.browser.internal.ConsoleWatcher.World;
import dev.samovar.browser.internal.Polling;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates in the isolated world that an extension's content scripts have in a frame. */
final class ContentScripts {
  /** The same in all worlds of one document, and found without touching the page. */
  private static final String DOCUMENT_IDENTITY = "performance.timeOrigin + ' ' + location.href";

  private ContentScripts() {}

  static @Nullable Object evaluate(
      ConsoleWatcher watcher,
      String origin,
      Frame frame,
      String script,
      @Nullable Object argument) {
    World world =
        Polling.value(
            "a content script in " + frame.url() + ". Does the manifest match that URL?",
            () -> {
              String identity = String.valueOf(frame.evaluate(DOCUMENT_IDENTITY));
              return watcher.worlds().stream()
                  .filter(each -> origin.startsWith(each.origin()) && isIn(each, identity))
                  .reduce((older, newer) -> newer);
            });
    return Scripts.evaluate(world.session(), script, argument, in(world));
  }

  private static boolean isIn(World world, String identity) {
    try {
      return identity.equals(world.session().evaluate(DOCUMENT_IDENTITY, in(world)).getAsString());
    } catch (BrowserException goneMeanwhile) {
      return false;
    }
  }

  private static Map<String, ?> in(World world) {
    return Map.of("contextId", world.contextId());
  }
}
