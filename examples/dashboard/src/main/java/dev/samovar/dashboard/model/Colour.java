package dev.samovar.dashboard.model;

/** A project's colour. The style sheet has a light and a dark shade of each. */
public enum Colour {
  BLUE,
  TEAL,
  GREEN,
  AMBER,
  ORANGE,
  ROSE,
  VIOLET,
  SLATE;

  /** The colour that the project at this position starts with. */
  public static Colour at(int position) {
    return values()[Math.floorMod(position * 3, values().length)];
  }
}
