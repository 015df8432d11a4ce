package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.ContentScript;
import dev.samovar.entry.RunAt;
import org.teavm.jso.dom.html.HTMLDocument;

/** Runs in every frame before there is a DOM. */
@ContentScript(
    matches = "http://127.0.0.1/*",
    excludeMatches = "http://127.0.0.1/excluded",
    runAt = RunAt.DOCUMENT_START,
    allFrames = true,
    css = "early.css")
public final class Early {
  private Early() {}

  public static void main(String[] args) {
    Marks.onPage("early", HTMLDocument.current().getBody() == null ? "no body yet" : "late");
    Marks.global("isolated");
  }
}
