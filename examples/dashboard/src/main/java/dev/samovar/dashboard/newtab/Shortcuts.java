package dev.samovar.dashboard.newtab;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.Dom;
import dev.samovar.dashboard.ui.El;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The keys that work anywhere in the dashboard, and the dialog that lists all keys. */
record Shortcuts(Workspace workspace, Screen screen) {

  void listen() {
    Async.on(Window.current(), "keydown", this::press);
  }

  static void explain() {
    El anywhere =
        El.of("dl", "keys")
            .add(
                entry(Messages.search(), "/"),
                entry(Messages.bulkTitle(), "a"),
                entry(Messages.newProject(), "n"),
                entry(Messages.home(), "h"),
                entry(Messages.inbox(), "i"),
                entry(Messages.allResources(), "l"),
                entry(Messages.keysProjects(), "[", "]"),
                entry(Messages.keysReorder(), "Alt ↑", "Alt ↓"),
                entry(Messages.undo(), "u"));
    El inList =
        El.of("dl", "keys")
            .add(
                entry(Messages.keysStep(), "j", "k", "↓", "↑"),
                entry(Messages.keysOpen(), "Enter"),
                entry(Messages.edit(), "e"),
                entry(Messages.move(), "m"),
                entry(Messages.keysRate(), "1–5", "0"),
                entry(Messages.delete(), "Del"));
    new Dialog(Messages.keysTitle())
        .tell(
            El.of("div", "stack")
                .add(
                    El.of("h3").text(Messages.keysAnywhere()),
                    anywhere,
                    El.of("h3").text(Messages.keysInList()),
                    inList,
                    ShortcutHint.create()));
  }

  private static El entry(String meaning, String... keys) {
    El caps = El.of("dd");
    for (String key : keys) {
      caps.add(El.of("kbd").text(key));
    }
    return El.of("div").add(El.of("dt").text(meaning), caps);
  }

  private void press(KeyboardEvent event) {
    Runnable action = Dom.isTyping(event) ? null : action(Dom.shortcut(event));
    if (action != null) {
      event.preventDefault();
      action.run();
    }
  }

  private @Nullable Runnable action(String key) {
    return switch (key) {
      case "/" -> screen::focusSearch;
      case "j" -> screen::focusList;
      case "a" -> () -> BulkDialog.open(workspace);
      case "n" -> new ProjectActions(workspace, screen::go)::create;
      case "h" -> () -> screen.go(Route.HOME);
      case "i" -> () -> screen.go(Route.INBOX);
      case "l" -> () -> screen.go(Route.ALL);
      case "[" -> () -> step(-1);
      case "]" -> () -> step(1);
      case "u", "Ctrl+z" -> workspace.notices()::undo;
      case "?" -> Shortcuts::explain;
      default -> null;
    };
  }

  private void step(int direction) {
    List<Project> open = workspace.catalog().projects().open();
    if (!open.isEmpty()) {
      int at = open.indexOf(workspace.catalog().projects().find(screen.route().projectId()));
      int next = at < 0 ? Math.min(0, direction) : at + direction;
      screen.go(Route.project(open.get(Math.floorMod(next, open.size())).id()));
    }
  }
}
