package dev.samovar.docs.entrypoints;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.offscreen.CreateParameters;
import dev.samovar.chrome.offscreen.Reason;
import dev.samovar.chrome.readinglist.UpdateEntryOptions;
import dev.samovar.chrome.scripting.InjectionTarget;
import dev.samovar.chrome.scripting.ScriptInjection;
import dev.samovar.chrome.tabs.CreateProperties;
import dev.samovar.entry.Check;
import dev.samovar.entry.ExtensionPage;
import dev.samovar.entry.InjectedScript;
import dev.samovar.entry.Offscreen;
import dev.samovar.entry.OnDemandScript;
import dev.samovar.entry.Scripts;
import dev.samovar.entry.SuppressCheck;
import dev.samovar.entry.WebWorker;
import java.util.List;
import org.teavm.jso.workers.Worker;

final class ByClass {
  @ExtensionPage
  static final class Welcome {}

  @InjectedScript
  static final class Toast {}

  @Offscreen
  static final class Parser {}

  @OnDemandScript
  static final class Charts {}

  @WebWorker
  static final class Indexer {}

  private ByClass() {}

  static void start(int tabId) {
    Chrome.tabs().create(CreateProperties.create().url(Scripts.url(Welcome.class))).await();

    ScriptInjection toast = ScriptInjection.create(InjectionTarget.create(tabId));
    Chrome.scripting().executeScript(toast.files(List.of(Scripts.file(Toast.class)))).await();

    String page = Scripts.page(Parser.class);
    Chrome.offscreen()
        .createDocument(CreateParameters.create(List.of(Reason.DOM_PARSER), page, "Reads titles"))
        .await();

    Scripts.load(Charts.class).await();

    Worker indexer = new Worker(Scripts.url(Indexer.class));
  }

  @SuppressCheck(Check.VERSION)
  static void markAsRead(String url) {
    if (Chrome.readingList().isAvailable()) {
      Chrome.readingList().updateEntry(UpdateEntryOptions.create(url).hasBeenRead(true)).await();
    }
  }
}
