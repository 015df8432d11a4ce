package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.Options;
import org.teavm.jso.dom.html.HTMLDocument;

/** Runs in the project's own page. */
@Options
public final class Preferences {
  private Preferences() {}

  public static void main(String[] args) {
    Marks.onPage("ran", HTMLDocument.current().querySelector("h1").getTextContent());
  }
}
