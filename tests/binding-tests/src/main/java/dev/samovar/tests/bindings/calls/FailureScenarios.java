package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.sidepanel.CloseOptions;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.webrequest.RequestFilter;
import dev.samovar.entry.Check;
import dev.samovar.entry.SuppressCheck;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls that fail, members that are absent, and listeners that throw. */
@SuppressCheck({Check.PERMISSION, Check.CONTEXT, Check.VERSION, Check.AWAIT})
final class FailureScenarios {
  private FailureScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "tabs: a rejection carries Chrome's text and the API's name",
        t -> {
          ChromeException failure =
              t.fails(ChromeException.class, () -> Chrome.tabs().get(7).await());
          t.equal(failure.api(), "tabs.get");
          t.equal(failure.reason(), "No tab with id: 7.");
          t.equal(
              failure.toString(),
              "dev.samovar.chrome.ChromeException: chrome.tabs.get: No tab with id: 7.");
        });
    suite.add(
        "tabs: an argument that Chrome refuses fails the promise, not the call",
        t -> {
          Promise<Tab> refused = Chrome.tabs().get(-7);
          t.contains(
              t.fails(ChromeException.class, refused::await).reason(), "Value must be at least 0");
        });
    suite.add(
        "absent: a permission is named, and can be asked about",
        t -> {
          t.equal(Chrome.topSites().isAvailable(), false);
          t.equal(Chrome.tabs().isAvailable(), true);
          t.equal(
              refusal(t, () -> Chrome.topSites().get().await()),
              "chrome.topSites.get: It needs the \"topSites\" permission");
          t.equal(
              refusal(t, () -> Chrome.gcm().onMessage().addListener(message -> {})),
              "chrome.gcm.onMessage: It needs the \"gcm\" permission");
        });
    suite.add(
        "absent: a manifest key is named",
        t ->
            t.equal(
                refusal(t, () -> Chrome.omnibox().onInputStarted().addListener(() -> {})),
                "chrome.omnibox.onInputStarted: It needs the \"omnibox\" manifest key"));
    suite.add(
        "absent: a platform is named",
        t ->
            t.equal(
                refusal(t, () -> Chrome.loginState().getProfileType().await()),
                "chrome.loginState.getProfileType: It needs the \"loginState\" permission and ChromeOS"));
    suite.add(
        "absent: the user's switch is named",
        t ->
            t.contains(
                refusal(t, () -> Chrome.userScripts().getScripts().await()),
                "the \"Allow User Scripts\" switch in chrome://extensions"));
    suite.add(
        "absent: a context is named",
        t -> {
          t.equal(Chrome.isAvailable("extension.getViews"), false);
          t.equal(
              refusal(t, () -> Chrome.extension().getViews()),
              "chrome.extension.getViews: It does not exist in the service worker");
        });
    suite.add(
        "absent: a version is named",
        t -> {
          t.equal(Chrome.isAvailable("sidePanel.close"), true);
          t.closing(Tampering.olderChrome(130, "sidePanel", "close", false));
          t.equal(Chrome.isAvailable("sidePanel.close"), false);
          t.equal(
              refusal(t, () -> Chrome.sidePanel().close(CloseOptions.create()).await()),
              "chrome.sidePanel.close: It needs Chrome 141, and this is 130");
        });
    suite.add(
        "absent: a function whose promise is too new names the version",
        t -> {
          t.closing(Tampering.olderChrome(120, "contextMenus", "removeAll", true));
          t.equal(
              refusal(t, () -> Chrome.contextMenus().removeAll().await()),
              "chrome.contextMenus.removeAll: It needs Chrome 123, and this is 120");
        });
    suite.add("escaping: other listeners go on", FailureScenarios::throwingListeners);
    suite.add(
        "escaping: a synchronous listener that awaits is told so",
        t -> {
          Inbox<String> heard = new Inbox<>();
          t.closing(
              Chrome.webRequest()
                  .onBeforeRequest()
                  .addSynchronousListener(
                      details -> {
                        Async.sleep(1);
                        heard.add(details.url());
                        return null;
                      },
                      RequestFilter.create(List.of("*://*/page?slow"))));
          t.openTab("/page?slow");
          t.equal(heard.next(), t.url("/page?slow"));
        });
    suite.add("harness: a failing check is noticed", t -> t.equal(1, 2));
  }

  private static @Nullable String refusal(Trial t, Async.Action action) {
    return t.fails(ChromeException.class, action).getMessage();
  }

  private static void throwingListeners(Trial t) {
    Inbox<String> heard = new Inbox<>();
    t.closing(
        Chrome.storage()
            .onChanged()
            .addListener(
                (changes, area) -> {
                  throw new EmptyKettle("before any await");
                }));
    t.closing(
        Chrome.storage().onChanged().addListener((changes, area) -> Chrome.tabs().get(7).await()));
    t.closing(Chrome.storage().onChanged().addListener((changes, area) -> heard.add(area)));
    Chrome.storage().sync().set(Map.of("poke", JsValue.of(Async.now()))).await();
    t.equal(heard.next(), "sync");
  }

  /** A checked exception of the user's own, whose name the minifier must keep. */
  private static final class EmptyKettle extends Exception {
    private static final long serialVersionUID = 1L;

    EmptyKettle(String message) {
      super(message);
    }
  }
}
