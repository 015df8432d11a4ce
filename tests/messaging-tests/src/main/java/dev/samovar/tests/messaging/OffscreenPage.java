package dev.samovar.tests.messaging;

import dev.samovar.entry.Offscreen;

/** The offscreen document. */
@Offscreen(name = "offscreen")
public final class OffscreenPage {
  private OffscreenPage() {}

  /** Starts it. */
  public static void main(String[] args) {
    Remote.start("offscreen");
  }
}
