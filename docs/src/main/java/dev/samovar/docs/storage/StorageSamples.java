package dev.samovar.docs.storage;

import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.docs.codecs.Page;
import dev.samovar.docs.codecs.PageCodec;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.DebouncedValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import dev.samovar.storage.Versions;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;

final class StorageSamples {
  static final StoredValue<Integer> VISITS = Store.local().value("visits", Codecs.INT, 0);
  static final StoredMap<Page> PAGES = Store.local().map("pages", PageCodec.INSTANCE);

  static final StoredValue<Settings> SETTINGS =
      Store.sync()
          .value(
              "settings",
              Versions.of(SettingsV1Codec.INSTANCE).then(SettingsCodec.INSTANCE, Settings::fromV1),
              Settings.DEFAULT);

  static final StoredMap<String> SUMMARIES =
      Store.local().map("summaries", Codecs.STRING).expiringAfter(86_400_000).bounded(200);
  static final DebouncedValue<String> DRAFT =
      Store.local().value("draft", Codecs.STRING, "").debounced(500);

  private StorageSamples() {}

  static void use(Page page, Consumer<Integer> show) {
    int visits = VISITS.update(n -> n + 1); // atomic across all contexts
    PAGES.put(page.url(), page);
    Map<String, Page> all = PAGES.entries();
    VISITS.follow(show); // now, and after each change
  }

  static Subscription show(HTMLElement status, HTMLElement problem) {
    Subscription following =
        PAGES.follow(
            pages -> status.setTextContent(pages.size() + " pages"),
            failure -> problem.setTextContent(failure.getMessage()));
    return following;
  }

  static void move(String oldUrl, Page page) {
    Store.local()
        .transaction(
            () -> {
              PAGES.remove(oldUrl);
              PAGES.put(page.url(), page);
              VISITS.update(n -> n + 1);
            });
  }

  static void open() {
    VISITS.openToContentScripts();
    PAGES.openToContentScripts("https://example.com");
    Store.sync().setAccessLevel(AccessLevel.TRUSTED_CONTEXTS);
  }

  static Settings settingsOrFreshOnes() {
    try {
      return SETTINGS.get();
    } catch (UnreadableValueException e) {
      if (e.reason() == UnreadableValueException.Reason.NEWER_RELEASE) {
        throw e; // another device wrote it; an update of the extension will read it
      }
      SETTINGS.reset(); // SETTINGS.backup() has what was stored
      return SETTINGS.get();
    }
  }

  static void copy() {
    String snapshot = Store.local().snapshot(VISITS, PAGES);
    Store.local().restore(snapshot, VISITS, PAGES);
  }
}
