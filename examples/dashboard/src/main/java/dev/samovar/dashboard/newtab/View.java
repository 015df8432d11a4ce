package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.ui.El;

/** What fills the dashboard's main area. */
interface View {
  El element();

  /**
   * Brings the view up to date, redrawing only what has changed.
   *
   * @param text what is typed in the search field
   */
  void render(Route route, String text);

  /** Called when the view comes on screen in place of another. */
  default void entered() {}

  /** Moves the focus to the view's resources. */
  void focusList();
}
