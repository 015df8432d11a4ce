package dev.samovar.docs.bindings;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.declarativecontent.PageStateMatcher;
import dev.samovar.chrome.declarativecontent.Rule;
import dev.samovar.chrome.declarativecontent.ShowAction;
import dev.samovar.chrome.events.UrlFilter;
import dev.samovar.chrome.scripting.InjectionTarget;
import dev.samovar.chrome.scripting.ScriptInjection;
import dev.samovar.chrome.sidepanel.OpenOptions;
import dev.samovar.chrome.tabs.QueryInfo;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.UpdateProperties;
import dev.samovar.chrome.types.ChromeSetting;
import dev.samovar.entry.InjectedScript;
import dev.samovar.entry.Scripts;
import java.util.List;

/** One method for each sample. */
final class BindingSamples {
  private BindingSamples() {}

  static void calls() {
    for (Tab tab : Chrome.tabs().query(QueryInfo.create().audible(true)).await()) {
      Integer id = tab.id();
      if (id != null) {
        Chrome.tabs().update(id, UpdateProperties.create().muted(true)).await();
      }
    }
  }

  static void events() {
    Subscription watching =
        Chrome.webNavigation()
            .onCompleted()
            .addListener(
                page -> Chrome.tabs().setZoom(page.tabId(), 1.5).await(),
                List.of(UrlFilter.create().hostSuffix("example.com")));
    watching.close();
  }

  static void replies() {
    Chrome.runtime()
        .onMessage()
        .addListener(
            (message, sender, reply) -> {
              int open = Chrome.tabs().query(QueryInfo.create()).await().size();
              reply.accept(JsValue.of(open));
            });
  }

  static void gestures() {
    Chrome.action()
        .onClicked()
        .addListener(tab -> Chrome.sidePanel().open(OpenOptions.create().windowId(tab.windowId())));
  }

  static void rules() {
    PageStateMatcher hasVideo = PageStateMatcher.create().css(List.of("video"));
    Rule rule = Rule.create(List.of(hasVideo), List.of(ShowAction.create()));
    Chrome.declarativeContent().onPageChanged().addRules(List.of(rule)).await();
  }

  static void settings() {
    ChromeSetting<Boolean> doNotTrack = Chrome.privacy().websites().doNotTrackEnabled();
    doNotTrack.set(ChromeSetting.SetDetails.create(true)).await();
  }

  static void injection(int tabId) {
    ScriptInjection highlighter =
        ScriptInjection.create(InjectionTarget.create(tabId))
            .files(List.of(Scripts.file(Highlighter.class)));
    Chrome.scripting().executeScript(highlighter).await();
  }

  @InjectedScript
  static final class Highlighter {
    private Highlighter() {}

    public static void main(String[] args) {}
  }
}
