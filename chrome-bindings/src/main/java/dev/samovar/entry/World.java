package dev.samovar.entry;

/** The JavaScript world of a script in a web page. */
public enum World {
  /** The extension's own: it shares the page's DOM but not its variables. */
  ISOLATED,
  /** The page's own: it shares the page's variables, and has no Chrome API. */
  MAIN
}
