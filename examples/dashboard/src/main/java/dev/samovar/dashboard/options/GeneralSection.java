package dev.samovar.dashboard.options;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.tabs.CreateProperties;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Theme;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.StatusLine;
import java.util.List;

/** The theme, what a new tab shows, and the keyboard shortcut. */
final class GeneralSection {
  private GeneralSection() {}

  static El create() {
    StatusLine status = new StatusLine();
    Choice<Theme> theme =
        new Choice<>(Messages.theme(), List.of(Theme.values()), GeneralSection::label);
    Choice<Boolean> newTab =
        new Choice<>(
            Messages.newTabShows(),
            List.of(false, true),
            chromes -> chromes ? Messages.newTabChrome() : Messages.appName());
    theme.onChange(
        () -> {
          Theme chosen = theme.value();
          status.attempt(() -> Tables.SETTINGS.update(now -> now.withTheme(chosen)));
        });
    newTab.onChange(
        () -> {
          boolean chosen = newTab.value();
          status.attempt(() -> Tables.SETTINGS.update(now -> now.withChromeNewTab(chosen)));
        });
    Tables.SETTINGS.follow(
        settings -> {
          theme.value(settings.theme());
          newTab.value(settings.chromeNewTab());
        });
    El shortcut = Controls.button(Messages.changeShortcut(), GeneralSection::openShortcuts);
    return El.of("div", "stack")
        .add(
            El.of("div", "columns").add(theme.element(), newTab.element()),
            El.of("div", "section-heading").add(ShortcutHint.create(), shortcut),
            status.element());
  }

  /** A link cannot lead to one of Chrome's own pages. */
  private static void openShortcuts() {
    Chrome.tabs().create(CreateProperties.create().url("chrome://extensions/shortcuts")).await();
  }

  private static String label(Theme theme) {
    return switch (theme) {
      case SYSTEM -> Messages.themeSystem();
      case LIGHT -> Messages.themeLight();
      case DARK -> Messages.themeDark();
    };
  }
}
