package dev.samovar.tests.plugin.entries;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.offscreen.CreateParameters;
import dev.samovar.chrome.offscreen.Reason;
import dev.samovar.chrome.scripting.InjectionTarget;
import dev.samovar.chrome.scripting.ScriptInjection;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.entry.ExtensionPage;
import dev.samovar.entry.Scripts;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.browser.Location;
import org.teavm.jso.workers.Worker;

/** Starts, by its class, the entry point that its URL's fragment names. */
@ExtensionPage(name = "pages/tools")
public final class Tools {
  private Tools() {}

  public static void main(String[] args) {
    switch (Location.current().getHash()) {
      case "#offscreen" -> createOffscreen();
      case "#inject" -> {
        inject();
        inject();
      }
      case "#load" -> {
        Scripts.load(Extra.class).await();
        Scripts.load(Extra.class).await();
      }
      case "#worker" ->
          new Worker(Scripts.url(Cruncher.class))
              .onMessage(event -> Marks.onPage("reply", event.getDataAsString()));
      default -> Scripts.file(Marks.class);
    }
    Marks.onPage("ran", "tools");
  }

  private static void createOffscreen() {
    Chrome.offscreen()
        .createDocument(
            CreateParameters.create(
                List.of(Reason.DOM_PARSER), Scripts.page(Hidden.class), "A test"))
        .await();
  }

  private static void inject() {
    Tab tab = Chrome.tabs().query(QueryInfo.create().title("Target")).await().get(0);
    Chrome.scripting()
        .executeScript(
            ScriptInjection.create(InjectionTarget.create(Objects.requireNonNull(tab.id())))
                .files(List.of(Scripts.file(Injected.class))))
        .await();
  }
}
