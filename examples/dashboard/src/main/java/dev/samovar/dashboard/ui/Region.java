package dev.samovar.dashboard.ui;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part of a page that is drawn again only when what it shows has changed. Drawing without need
 * would swallow a click that is half done.
 */
public final class Region {
  private final El element;
  private @Nullable Object shown;

  public Region(El element) {
    this.element = element;
  }

  public El element() {
    return element;
  }

  /** Draws {@code content} unless {@code state} equals the last one. */
  public void show(Object state, Supplier<@Nullable El> content) {
    if (!state.equals(shown)) {
      shown = state;
      element.replace(content.get());
    }
  }
}
