package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest extends InProject {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,",
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,\uFEFF",
    "UTF-16LE,",
    "UTF-32LE,\uFEFF"
  })
  void isReadAsPeopleSaveIt(Charset encoding, String mark) {
    String text = "// Mine\r\n{\r\n  /* shown */ \"name\": \"Thé // 茶\",\r\n}\r\n";
    project.file("manifest.json", ((mark == null ? "" : mark) + text).getBytes(encoding));
    assertProblems();
    assertThat(project.output("manifest.json"))
        .isEqualTo(
            """
            {
              "name": "Thé // 茶",
              "manifest_version": 3,
              "version": "1.0"
            }
            """);
  }

  @Test
  void aLegacyCodePageIsRefusedRatherThanGuessed() {
    project.file("manifest.json", "{\n\"name\": \"Thé\"}".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith("manifest.json:2")
        .contains("UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | manifest.json | The file holds no JSON.
          [] | manifest.json | The manifest must be a JSON object.
          {"a": 1 "b": 2} | manifest.json:1:9 | Add the comma before it
          {'name': 'Tea'} | manifest.json:1:2 | Use straight double quotes.
          {"name": "a", "name": "b"} | manifest.json:1: | Keep one of the two
          {"manifest_version": 2} | manifest.json:1:2 | "manifest_version" must be 3, not 2.
          {"version": "2"} | manifest.json:1:2 | "version" is "2", but the POM makes it "1.0".
          {"permissions": "tabs"} | manifest.json:1:2 | "permissions" must be an array, not "tabs".
          {"incognito": "splt"} | manifest.json:1:2 | Did you mean "split"?
          {"browser_action": {}} | warning manifest.json:1:2 | Manifest V3 calls it "action".
          {"permisions": []} | warning manifest.json:1:2 | Did you mean "permissions"?
          {"permissions": ["storge"]} | warning manifest.json:1:18 | Did you mean "storage"?
          {"permissions": ["*://*/*"]} | warning manifest.json:1:18 | Move it to "host_permissions".
          {"icons": {"16": "Icon.png"}} | manifest.json:1:12 | Did you mean "icon.png"?
          {"options_page": "none.html"} | manifest.json:1:2 | The extension has no file "none.html".
          {"name": "__MSG_name__"} | warning manifest.json:1:2 | The default locale has no message "name".
          {"commands": {"go": {}}} | manifest.json:1:15 | "commands.go" lacks "description".
          {"host_permissions": ["example.com"]} | warning manifest.json:1:23 | it has no scheme
          {"host_permissions": ["https://a.*.com/*"]} | warning manifest.json:1:23 | the host must be a name
          {"host_permissions": ["chrome://*/*"]} | warning manifest.json:1:23 | the scheme must be one of
          {"host_permissions": ["http://a:x/*"]} | warning manifest.json:1:23 | the port must be a number
          """)
  void aFaultHasItsPlaceAndItsFix(String manifest, String place, String fix) {
    assertThat(project.manifest(manifest).file("icon.png", "PNG").problems())
        .singleElement()
        .asString()
        .startsWith(place)
        .contains(fix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<all_urls>",
        "*://*/*",
        "https://*.example.com/a*b",
        "http://localhost:8080/*",
        "http://[::1]/",
        "file:///*",
        "wss://example.com:*/*"
      })
  void aCorrectPatternPasses(String pattern) {
    project.manifest("{\"host_permissions\": [\"" + pattern + "\"]}");
    assertProblems();
  }

  @ParameterizedTest
  @CsvSource({"1.2.3,1.2.3,", "2.0-SNAPSHOT,2.0,2.0-SNAPSHOT", "2026.01.5,2026.1.5,2026.01.5"})
  void theVersionComesFromThePom(String maven, String version, String name) {
    project.manifest("{}").version = maven;
    assertProblems();
    assertThat(project.builtManifest().get("version").asString()).isEqualTo(version);
    assertThat(project.builtManifest().path("version_name").asString(null)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "202612211200"})
  void aVersionThatChromeCannotTakeIsRefused(String maven) {
    project.manifest("{}").version = maven;
    assertProblems("pom.xml: Chrome cannot take the version \"" + maven + "\".");
  }

  @Test
  void aVersionThatOnlyTheStoreRefusesIsAWarning() {
    project.manifest("{}").version = "20261221";
    assertProblems("warning pom.xml: The Web Store refuses the version \"20261221\".");
  }

  @Test
  void aMarkdownFenceIsNamed() {
    assertThat(project.manifest("```json\n{}\n```").problems())
        .singleElement()
        .asString()
        .startsWith("manifest.json:1:1")
        .contains("Remove the lines of backticks");
  }

  @Test
  void litterStaysOutAndReservedNamesAreRefused() {
    project.manifest("{}").file(".DS_Store", "").file("icons/Thumbs.db", "").file("a.css~", "");
    assertProblems();
    assertThat(project.folder.resolve("target/extension").toFile().list())
        .containsExactly("manifest.json");
    project.file("_drafts/a.css", "");
    assertProblems("_drafts: Chrome reserves top-level names that start with \"_\"");
  }

  @Test
  void aFailedBuildLeavesTheLastOneAsItWas() {
    project.manifest("{\"name\": \"Good\"}");
    assertProblems();
    assertThat(project.manifest("{\"name\": 1}").problems()).hasSize(1);
    assertThat(project.builtManifest().get("name").asString()).isEqualTo("Good");
  }
}
