package dev.samovar.tests.plugin.entries;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;

/** Leaves traces for the tests to find. */
final class Marks {
  private Marks() {}

  /** Appends to an attribute of the root element, so that a second run shows. */
  static void onPage(String name, String text) {
    var root = HTMLDocument.current().getDocumentElement();
    String before = root.getAttribute("data-" + name);
    root.setAttribute("data-" + name, before == null ? text : before + text);
  }

  @JSBody(params = "text", script = "self.mark = text;")
  static native void global(String text);
}
