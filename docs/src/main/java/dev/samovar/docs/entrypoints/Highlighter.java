package dev.samovar.docs.entrypoints;

import dev.samovar.entry.ContentScript;
import dev.samovar.entry.RunAt;
import org.teavm.jso.dom.html.HTMLDocument;

@ContentScript(matches = "https://*.example.com/*", runAt = RunAt.DOCUMENT_END, css = "marks.css")
public final class Highlighter {
  public static void main(String[] args) {
    HTMLDocument.current().getBody().getClassList().add("highlighted");
  }
}
