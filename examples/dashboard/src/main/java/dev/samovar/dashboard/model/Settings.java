package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;

/**
 * This device's preferences.
 *
 * @param chromeNewTab whether a new tab shows Chrome's own page rather than the dashboard
 */
@Json
public record Settings(Theme theme, boolean chromeNewTab) {
  public static final Settings DEFAULT = new Settings(Theme.SYSTEM, false);

  public Settings withTheme(Theme theme) {
    return new Settings(theme, chromeNewTab);
  }

  public Settings withChromeNewTab(boolean chromeNewTab) {
    return new Settings(theme, chromeNewTab);
  }
}
