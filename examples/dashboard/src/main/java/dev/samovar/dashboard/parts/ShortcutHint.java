package dev.samovar.dashboard.parts;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.commands.Command;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.save.SmartSave;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;

/**
 * Names Smart Save's keyboard shortcut, which the user can change and Chrome may not have given.
 */
public final class ShortcutHint {
  private ShortcutHint() {}

  /** A paragraph that fills in when Chrome has answered. */
  public static El create() {
    El hint = Controls.hint("");
    Async.run(() -> hint.text(text()));
    return hint;
  }

  /** Stands in for an empty list of resources, and says how to save one. */
  public static El emptyState() {
    return El.of("div", "empty")
        .add(
            Controls.icon("bookmark"),
            El.of("p", "empty-title").text(Messages.noResources()),
            create());
  }

  private static String text() {
    for (Command command : Chrome.commands().getAll().await()) {
      String keys = command.shortcut();
      if (SmartSave.COMMAND.equals(command.name()) && keys != null && !keys.isEmpty()) {
        return Messages.shortcutHint(keys);
      }
    }
    return Messages.shortcutMissing();
  }
}
