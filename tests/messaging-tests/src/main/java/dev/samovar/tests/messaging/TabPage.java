package dev.samovar.tests.messaging;

import dev.samovar.entry.ExtensionPage;

/** A page of the extension. */
@ExtensionPage(name = "page")
public final class TabPage {
  private TabPage() {}

  /** Starts it. */
  public static void main(String[] args) {
    BrowserAgent.start("page");
  }
}
