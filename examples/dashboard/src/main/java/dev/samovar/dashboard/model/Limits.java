package dev.samovar.dashboard.model;

/** The longest texts, in characters, and the largest counts that the library takes. */
public final class Limits {
  public static final int NAME = 80;
  public static final int DESCRIPTION = 500;
  public static final int TITLE = 300;
  public static final int PURPOSE = 200;
  public static final int NOTE = 3000;
  public static final int TAG = 40;
  public static final int TAGS = 20;
  public static final int TODO = 300;
  public static final int TODOS = 500;
  public static final int LINKS = 50;
  public static final int PROJECTS = 200;
  public static final int PAGE_TEXT = 3000;

  /** Addresses in one bulk save. */
  public static final int BULK = 500;

  /** A call must be able to carry a full storage area, for backups. */
  public static final int MESSAGE = 16_000_000;

  private Limits() {}
}
