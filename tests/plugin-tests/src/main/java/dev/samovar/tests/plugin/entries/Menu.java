package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.Popup;

/** Shows a typed message. */
@Popup
public final class Menu {
  private Menu() {}

  public static void main(String[] args) {
    Marks.onPage("ran", Messages.teaBill("Ada", "3"));
  }
}
