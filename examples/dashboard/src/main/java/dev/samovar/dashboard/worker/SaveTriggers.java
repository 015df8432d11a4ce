package dev.samovar.dashboard.worker;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.contextmenus.ContextType;
import dev.samovar.chrome.contextmenus.CreateProperties;
import dev.samovar.chrome.contextmenus.OnClickData;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.save.SmartSave;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keyboard shortcut and the context menu. Chrome grants {@code activeTab} with both. */
final class SaveTriggers {
  private static final String PAGE = "save-page";
  private static final String LINK = "save-link";
  private static final String SELECTION = "save-selection";
  private static final List<String> WEB = List.of("http://*/*", "https://*/*");

  private SaveTriggers() {}

  static void listen(TabSaver saver) {
    Chrome.commands()
        .onCommand()
        .addListener(
            (command, tab) -> {
              if (command.equals(SmartSave.COMMAND) && tab != null) {
                saver.saveAndReport(tab, "", "");
              }
            });
    Chrome.contextMenus()
        .onClicked()
        .addListener(
            (click, tab) -> {
              if (tab != null) {
                saver.saveAndReport(
                    tab,
                    ifItem(click, LINK, click.linkUrl()),
                    ifItem(click, SELECTION, click.selectionText()));
              }
            });
  }

  static void createMenus() {
    Chrome.contextMenus().removeAll().await();
    Chrome.contextMenus()
        .create(item(PAGE, Messages.menuPage(), ContextType.PAGE).documentUrlPatterns(WEB));
    Chrome.contextMenus()
        .create(item(LINK, Messages.menuLink(), ContextType.LINK).targetUrlPatterns(WEB));
    Chrome.contextMenus()
        .create(
            item(SELECTION, Messages.menuSelection(), ContextType.SELECTION)
                .documentUrlPatterns(WEB));
  }

  private static CreateProperties item(String id, String title, ContextType context) {
    return CreateProperties.create().id(id).title(title).contexts(List.of(context));
  }

  /** A click on a selected link carries both, so the item decides which is meant. */
  private static String ifItem(OnClickData click, String item, @Nullable String value) {
    return value != null && click.menuItemId().asString().equals(item) ? value : "";
  }
}
