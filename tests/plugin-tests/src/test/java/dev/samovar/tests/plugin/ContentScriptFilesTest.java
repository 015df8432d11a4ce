package dev.samovar.tests.plugin;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContentScriptFilesTest extends InProject {
  @BeforeEach
  void declareFiles() {
    project
        .manifest(
            """
            {"content_scripts": [{"matches": ["<all_urls>"], "js": ["a.js"], "css": ["a.css"]}]}
            """)
        .file("a.js", "")
        .file("a.css", "");
  }

  @Test
  void aNoncharacterIsRefusedOnItsLine() {
    project.file("a.js", "// Tea\nlet last = '\uFFFF';").file("a.css", "\n\n/* \uFFFF */");
    String refusal =
        "Chrome refuses a content script or its style sheet with the character U+FFFF.";
    assertProblems(
        "a.js:2: " + refusal + " Write it as the escape \\u{FFFF}.",
        "a.css:3: " + refusal + " Write it as the escape \\00FFFF.");
  }

  @Test
  void aRelativeUrlGetsAWarning() {
    project.file(
        "a.css",
        """
        @import "base.css";
        a { background: url(leaf.png) }
        b { background: URL( '/my leaf.png' ) }
        """);
    String start = ": In a content script's style sheet, ";
    assertProblems(
        "warning a.css:1" + start + "\"base.css\" is fetched from the visited site.",
        "warning a.css:2" + start + "\"leaf.png\" is fetched from the visited site.",
        "warning a.css:3" + start + "\"/my leaf.png\" is fetched from the visited site.");
  }

  @Test
  void otherUrlsAndOtherStyleSheetsPass() {
    project.file("page.css", "a { background: url(leaf.png) }");
    project.file(
        "a.css",
        """
        /* url(old.png) */
        a { background: url(chrome-extension://__MSG_@@extension_id__/leaf.png) }
        b { background: url("data:image/svg+xml,<g fill='url(a)'/>"), url(//a.test/a.png) }
        i { filter: url(#blur); content: "url(text)" }
        """);
    assertProblems();
  }
}
