package dev.samovar.suspender;

import static dev.samovar.suspender.Dom.element;
import static dev.samovar.suspender.Dom.input;

import dev.samovar.entry.Options;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** Edits the settings and the allow-list, and follows changes made elsewhere. */
@Options
public final class OptionsPage {
  private OptionsPage() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Dom.on(element("automatic"), "change", OptionsPage::saveAutomatic);
    Dom.on(element("minutes"), "change", OptionsPage::saveMinutes);
    Dom.on(element("add"), "submit", OptionsPage::addSite);
    Settings.STORED.follow(OptionsPage::show, Dom::showFailure);
    AllowList.STORED.follow(OptionsPage::show, Dom::showFailure);
  }

  private static void saveAutomatic() {
    boolean automatic = input("automatic").isChecked();
    Settings.STORED.update(old -> new Settings(automatic, old.idleMinutes()));
  }

  private static void saveMinutes() {
    int minutes = minutes(input("minutes").getValue());
    if (minutes < 1 || minutes > Settings.MAX_MINUTES) {
      Dom.showProblem("Enter a whole number of minutes from 1 to " + Settings.MAX_MINUTES + ".");
    } else {
      Settings.STORED.update(old -> new Settings(old.automatic(), minutes));
    }
  }

  private static int minutes(String typed) {
    try {
      return Integer.parseInt(typed);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private static void addSite() {
    String host = Hosts.typed(input("new-site").getValue());
    if (host == null) {
      Dom.showProblem("Enter a site such as example.com, or paste the address of a page.");
    } else {
      AllowList.STORED.update(list -> list.with(host));
      input("new-site").setValue("");
    }
  }

  private static void show(Settings settings) {
    input("automatic").setChecked(settings.automatic());
    input("minutes").setValue("" + settings.idleMinutes());
  }

  private static void show(AllowList allowed) {
    HTMLDocument document = HTMLDocument.current();
    HTMLElement list = element("sites").clear();
    for (String site : allowed.sites()) {
      HTMLElement remove = document.createElement("button").withText("Remove");
      remove.setAttribute("aria-label", "Remove " + site);
      Dom.on(remove, "click", () -> AllowList.STORED.update(old -> old.without(site)));
      HTMLElement row = document.createElement("li");
      row.appendChild(document.createElement("span").withText(site));
      row.appendChild(remove);
      list.appendChild(row);
    }
    element("no-sites").setHidden(!allowed.sites().isEmpty());
  }
}
