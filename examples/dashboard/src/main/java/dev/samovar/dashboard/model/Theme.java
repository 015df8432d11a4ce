package dev.samovar.dashboard.model;

/** The colour scheme of the pages and the toast. */
public enum Theme {
  SYSTEM,
  LIGHT,
  DARK
}
