package dev.samovar.tests.bindings.reload;

import dev.samovar.entry.ExtensionPage;

/** An extension page that a web page shows in a frame, where it outlives the extension too. */
@ExtensionPage
public final class Framed {
  private Framed() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Survivor.main(args);
  }
}
