package dev.samovar.dashboard.model;

/** How far a project has come. */
public enum Status {
  IDEA,
  ACTIVE,
  PAUSED,
  SHIPPED
}
