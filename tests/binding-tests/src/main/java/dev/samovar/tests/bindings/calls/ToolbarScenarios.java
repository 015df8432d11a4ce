package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.action.SetBadgeBackgroundColorDetails;
import dev.samovar.chrome.action.SetIconDetails;
import dev.samovar.chrome.action.TabDetails;
import dev.samovar.chrome.commands.Command;
import dev.samovar.chrome.contextmenus.ContextType;
import dev.samovar.chrome.contextmenus.CreateProperties;
import dev.samovar.chrome.contextmenus.IntOrString;
import dev.samovar.chrome.declarativecontent.DeclarativeContentApi;
import dev.samovar.chrome.declarativecontent.PageStateMatcher;
import dev.samovar.chrome.declarativecontent.Rule;
import dev.samovar.chrome.declarativecontent.SetIcon;
import dev.samovar.chrome.declarativecontent.ShowAction;
import dev.samovar.chrome.events.UrlFilter;
import dev.samovar.chrome.sidepanel.GetPanelOptions;
import dev.samovar.chrome.sidepanel.PanelOptions;
import dev.samovar.entry.Scripts;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.ImageData;

/** What an extension adds to the browser's own interface. */
final class ToolbarScenarios {
  private ToolbarScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "action: a colour goes in as text or as numbers",
        t -> {
          Chrome.action()
              .setBadgeBackgroundColor(SetBadgeBackgroundColorDetails.create("#102030"))
              .await();
          t.equal(badgeColour(), List.of(16, 32, 48, 255));
          Chrome.action()
              .setBadgeBackgroundColor(SetBadgeBackgroundColorDetails.create(List.of(1, 2, 3, 4)))
              .await();
          t.equal(badgeColour(), List.of(1, 2, 3, 4));
        });
    suite.add(
        "action: an icon goes in as ImageData, alone or by size",
        t -> {
          ImageData image = new ImageData(16, 16);
          SetIconDetails details = SetIconDetails.create().imageData(image);
          t.equal(requireNonNull(details.imageData()).asImageData().getWidth(), 16);
          Chrome.action().setIcon(details).await();
          Chrome.action().setIcon(SetIconDetails.create().imageData(Map.of("16", image))).await();
          // Chrome looks at the pixels, so the calls above did not pass by being ignored.
          t.contains(
              t.fails(
                      ChromeException.class,
                      () ->
                          Chrome.action()
                              .setIcon(SetIconDetails.create().imageData(Map.of("16", noImage())))
                              .await())
                  .reason(),
              "ImageData");
        });
    suite.add(
        "contextMenus: create gives the id, or else Chrome's lastError", ToolbarScenarios::menus);
    suite.add(
        "declarativeContent: rules are made with Chrome's constructors, and act",
        ToolbarScenarios::rules);
    suite.add(
        "commands: the manifest's are listed",
        t -> {
          List<Command> commands = Chrome.commands().getAll().await();
          t.equal(commands.get(commands.size() - 1).description(), "Brew tea");
        });
    suite.add(
        "sidePanel: options are kept for a tab",
        t -> {
          int tab = t.openTab("/page");
          Chrome.sidePanel().setOptions(PanelOptions.create().tabId(tab).enabled(false)).await();
          t.equal(
              Chrome.sidePanel().getOptions(GetPanelOptions.create().tabId(tab)).await().enabled(),
              false);
          t.equal(
              Chrome.sidePanel().getOptions(GetPanelOptions.create()).await().path(),
              Scripts.page(Page.class));
        });
  }

  private static List<Integer> badgeColour() {
    return Chrome.action().getBadgeBackgroundColor(TabDetails.create()).await();
  }

  private static void menus(Trial t) {
    CreateProperties item =
        CreateProperties.create().id("brew").title("Brew").contexts(List.of(ContextType.LINK));
    IntOrString id = Chrome.contextMenus().create(item).await();
    t.equal(id.isInt(), false);
    t.equal(id.asString(), "brew");
    t.equal(
        t.fails(ChromeException.class, () -> Chrome.contextMenus().create(item).await())
            .getMessage(),
        "chrome.contextMenus.create: Cannot create item with duplicate id brew");
    Chrome.contextMenus().remove(id).await();
    t.equal(
        t.fails(ChromeException.class, () -> Chrome.contextMenus().remove("brew").await()).reason(),
        "Cannot find menu item with id brew");
  }

  private static void rules(Trial t) {
    DeclarativeContentApi.OnPageChangedEvent event = Chrome.declarativeContent().onPageChanged();
    PageStateMatcher matcher =
        PageStateMatcher.create().pageUrl(UrlFilter.create().queryEquals("ruled"));
    SetIcon icon = SetIcon.create().imageData(new ImageData(16, 16));
    Rule rule = Rule.create(List.of(matcher), List.of(ShowAction.create(), icon)).id("show");
    t.equal(event.addRules(List.of(rule)).await().get(0).priority(), 100);

    Rule kept = event.getRules(List.of("show")).await().get(0);
    t.equal(
        requireNonNull(((PageStateMatcher) kept.conditions().get(0)).pageUrl()).queryEquals(),
        "ruled");
    t.equal(kept.actions().get(0) instanceof ShowAction, true);
    t.equal(kept.actions().get(1) instanceof SetIcon, true);
    t.contains(
        t.fails(ChromeException.class, () -> event.addRules(List.of(rule)).await()).reason(),
        "Id show was used multiple times");

    // What Chrome gave back can be added again.
    event.removeRules().await();
    t.equal(event.getRules().await(), List.of());
    t.equal(event.addRules(List.of(kept)).await().get(0).id(), "show");
    event.removeRules(List.of("show")).await();
  }

  @JSBody(script = "return {};")
  private static native ImageData noImage();
}
