package dev.samovar.tests.messaging;

import dev.samovar.entry.ContentScript;
import dev.samovar.entry.RunAt;

/** The content script. */
@ContentScript(matches = "http://*.test/*", allFrames = true, runAt = RunAt.DOCUMENT_START)
public final class Content {
  private Content() {}

  /** Starts it. */
  public static void main(String[] args) {
    BrowserAgent.start("content");
  }
}
