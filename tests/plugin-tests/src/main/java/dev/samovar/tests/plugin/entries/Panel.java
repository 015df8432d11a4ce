package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.SidePanel;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Uses JavaScript whose names could be taken for the compiler's own. */
@SidePanel
public final class Panel {
  private final String ref;

  private Panel() {
    ref = "panel";
  }

  public static void main(String[] args) {
    Marks.onPage("ran", new Panel().describe("side"));
  }

  private String describe(String word) {
    return parse(word).getReference() + " " + ref;
  }

  private interface Link extends JSObject {
    @JSProperty("$ref")
    String getReference();
  }

  @JSBody(
      params = "word",
      script =
          "var a = '{\"', b = String.fromCharCode(36); return JSON.parse(a + b + 'ref\":\"' + word + '\"}');")
  private static native Link parse(String word);
}
