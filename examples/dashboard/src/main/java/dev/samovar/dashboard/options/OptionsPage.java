package dev.samovar.dashboard.options;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ai.ClassifierSection;
import dev.samovar.dashboard.sync.AccountSection;
import dev.samovar.dashboard.transfer.TransferSection;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.entry.Options;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Location;

/** The options page: a card for each {@link Section}. */
@Options
public final class OptionsPage {
  private OptionsPage() {}

  private static List<Section> sections() {
    return List.of(
        new Section("general", Messages.general(), GeneralSection::create),
        new Section("classifier", Messages.aiSection(), ClassifierSection::create),
        new Section("account", Messages.syncSection(), AccountSection::create),
        new Section("storage", Messages.storage(), StorageSection::create),
        new Section("transfer", Messages.transferSection(), TransferSection::create));
  }

  public static void main(String[] args) {
    El body = Pages.start(Messages.settings() + " · " + Messages.appName());
    El nav = El.of("nav").attr("aria-label", Messages.settings());
    El main = El.of("main", "sections").add(El.of("h1").text(Messages.settings()));
    List<Promise<Boolean>> filled = new ArrayList<>();
    for (Section section : sections()) {
      El card = El.of("section", "panel stack").attr("id", section.id());
      nav.add(Controls.pageLink("#" + section.id(), "nav-link").text(section.title()));
      main.add(card.attr("aria-label", section.title()).add(El.of("h2").text(section.title())));
      filled.add(Async.start(() -> fill(card, section)));
    }
    // Shown together, so that the cards do not jump as each one's data arrives.
    Promise.all(filled).await();
    El home = Controls.pageLink(Pages.dashboard(""), "").attr("title", Messages.openDashboard());
    body.add(El.of("header").add(home.add(Pages.brand("div")), nav), main);
    String fragment = Location.current().getHash();
    if (!fragment.isEmpty()) {
      // The browser looked for the fragment before the cards existed.
      Location.current().replace(fragment);
    }
  }

  /** A section that fails says why, and leaves the others usable. */
  private static boolean fill(El card, Section section) {
    return Failures.attempt(
        () -> card.add(section.content().get()),
        why -> card.add(El.of("p", "callout warning").text(why)));
  }
}
