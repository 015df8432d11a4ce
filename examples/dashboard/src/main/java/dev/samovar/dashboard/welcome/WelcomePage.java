package dev.samovar.dashboard.welcome;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.entry.ExtensionPage;

/** Opens once, on installation: says that the new tab is replaced, and offers to undo that. */
@ExtensionPage(name = "welcome")
public final class WelcomePage {
  private WelcomePage() {}

  public static void main(String[] args) {
    El open = Controls.pageLink(Pages.dashboard(""), "button primary");
    El sample = Controls.pageLink(Pages.dashboard("sample"), "button");
    Pages.start(Messages.appName())
        .add(
            El.of("main", "document welcome")
                .add(
                    Pages.brand("div"),
                    El.of("h1").text(Messages.welcomeTitle()),
                    El.of("p", "lead").text(Messages.welcomeLead()),
                    Controls.row(
                        open.text(Messages.openDashboard()), sample.text(Messages.sampleLoad())),
                    El.of("ol", "steps")
                        .add(
                            step(
                                "folder",
                                Messages.welcomeProjects(),
                                Controls.hint(Messages.welcomeProjectsText())),
                            step("bookmark", Messages.welcomeSave(), ShortcutHint.create()),
                            step(
                                "spark",
                                Messages.welcomeLearn(),
                                Controls.hint(Messages.welcomeLearnText()))),
                    newTabSwitch()));
  }

  private static El step(String icon, String title, El text) {
    return El.of("li").add(Controls.icon(icon), El.of("h2").text(title), text);
  }

  private static El newTabSwitch() {
    StatusLine status = new StatusLine();
    El text = El.of("p").attr("role", "status");
    El button =
        Controls.button(
            Messages.welcomeRestore(),
            () ->
                status.attempt(
                    () ->
                        Tables.SETTINGS.update(now -> now.withChromeNewTab(!now.chromeNewTab()))));
    Tables.SETTINGS.follow(
        settings -> {
          boolean restored = settings.chromeNewTab();
          text.text(restored ? Messages.welcomeRestored() : Messages.welcomeReplaced());
          button.text(restored ? Messages.welcomeReplace() : Messages.welcomeRestore());
        });
    return El.of("div", "callout section-heading").add(text, button, status.element());
  }
}
