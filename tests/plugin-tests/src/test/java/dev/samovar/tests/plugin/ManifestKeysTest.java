package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wording and the lines of the checks whose verdicts {@code AgreementIT} compares. */
@Isolated("It changes the property os.name")
class ManifestKeysTest extends InProject {
  @BeforeEach
  void addFiles() {
    project.file("icon.png", "PNG").file("empty.png", "").file("icon.svg", "<svg/>");
    project.file("my popup.html", "").file("a.js", "").file("a.txt", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "homepage_url": "example.com" | Write it like "https://example.com".
          "update_url": "https://a.test/#b" | cannot have a fragment
          "key": "YOUR_PUBLIC_KEY" | "key" is not a public key in Base64.
          "short_name": "" | "short_name" must not be empty.
          "icons": {"48x48": "icon.png"} | "48x48" is not an icon size. Write one number
          "icons": {"48": "empty.png"} | The icon "empty.png" is an empty file.
          "icons": {"48": "../icon.png"} | is not the path of a file in the extension
          "action": {"default_popup": "popup.html"} | The extension has no file "popup.html".
          "options_ui": {"page": "a.txt", "chrome_style": true} | remove the key
          "externally_connectable": {"ids": ["abc"]} | 32 letters from a to p
          "externally_connectable": {"matches": ["https://a.1/*"]} | the host must be a name
          "content_scripts": [{"matches": ["<all_urls>"], "js": []}] | Give it "js" or "css".
          "tts_engine": {"voices": [{"lang": "english"}]} | Write it like "en-US".
          """)
  void whatChromeRefusesIsAnError(String key, String message) {
    assertProblemOnLine2(key, "", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "optional_permissions": ["unlimitedStorage"] | Chrome drops "unlimitedStorage" when it is optional.
          "icons": {"16": "icon.svg"} | Give the path of a PNG file.
          "content_scripts": [{"matches": ["<all_urls>"], "js": ["a.txt"]}] | Chrome skips this content script.
          "background": {"scripts": ["a.js"]} | annotate a class with @ServiceWorker. Chrome ignores it.
          "commands": {"_execute_browser_action": {}} | Only "_execute_action" may start with "_"
          "version_name": "__MSG_name__" | Chrome fills in no messages in this key.
          "theme": {}, "action": 1 | "theme" makes this a theme, so Chrome ignores "action".
          """)
  void whatChromeDropsIsAWarning(String key, String message) {
    assertProblemOnLine2(key, "warning ", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fontSettings", "webAuthenticationProxy", "debugger"})
  void somePermissionsCannotBeOptional(String name) {
    project.suppressedChecks = List.of("unused-permission");
    assertProblemOnLine2(
        "\"optional_permissions\": [\"" + name + "\"]", "warning ", "Move it to \"permissions\".");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"action\": {\"default_popup\": \"my%20popup.html?tab=1\"}",
        "\"options_page\": \"pages/../my popup.html\"",
        "\"description\": \"Two\nlines \\x21\"",
        "\"key\": \"-----BEGIN PUBLIC KEY-----\\nQUJD\\n-----END PUBLIC KEY-----\"",
        "\"commands\": {\"go\": {\"description\": \"Go\", \"suggested_key\": \"Shift + Alt + K\"}}",
        "\"content_security_policy\": {\"extension_pages\":"
            + " \"script-src 'self'; script-src-elem 'unsafe-inline'\"}"
      })
  void whatChromeLoadsBuilds(String key) {
    project.manifest("{" + key + "}");
    assertProblems();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "Ctrl+Alt+K" | Chrome combines Alt only with Shift.
          {"default": "Command+K"} | Command is allowed only under "mac".
          {"default": "Alt+K", "mac": "Command+Option+K"} | Chrome combines Alt only with Shift.
          {"default": "Alt+K", "macos": "Alt+K"} | Chrome knows no platform "macos".
          "Ctrl+k" | the key must be a capital letter
          "Shift+K" | write Ctrl or Alt
          "Ctrl+MediaStop" | a media key takes no modifier
          """)
  void aFaultyShortcutIsRefused(String shortcut, String message) {
    assertProblemOnLine2(commands(1, shortcut), "", message);
  }

  @Test
  void theFifthShortcutIsRefusedUnlessItIsAMediaKey() {
    assertProblemOnLine2(commands(5, "\"Alt+K\""), "", "at most 4 suggested shortcuts");
    project.manifest("{" + commands(5, "\"MediaStop\"") + "}");
    assertProblems();
  }

  @ParameterizedTest
  @CsvSource({"Linux,'','warning '", "Windows 11,'',''", "Mac OS X,'warning ',''"})
  void whatOnlyAnotherSystemRefusesIsAWarning(String system, String macOnly, String settings) {
    String actual = System.setProperty("os.name", system);
    try {
      assertProblemOnLine2(
          commands(1, "{\"mac\": \"Command+K\"}"),
          macOnly,
          "There is no shortcut for windows, linux, chromeos");
      assertProblemOnLine2(
          "\"chrome_settings_overrides\": {}", settings, "No setting here is usable");
    } finally {
      System.setProperty("os.name", actual);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          extension_pages | object-src 'self' | has neither "script-src" nor "default-src"
          extension_pages | script-src 'self' cdn.example.com | "script-src" cannot have cdn.example.com.
          extension_pages | script-src 'sha256-QUJD' | "script-src" cannot have 'sha256-QUJD'.
          extension_pages | default-src * | Add "script-src 'self'"
          extension_pages | script-src 'self', 'none' | cannot hold a comma
          sandbox | script-src 'self' | lacks the directive "sandbox"
          sandbox | sandbox allow-same-origin | would undo the sandbox
          """)
  void aFaultyPolicyIsRefused(String pages, String policy, String message) {
    assertProblemOnLine2(
        "\"content_security_policy\": {\"%s\": \"%s\"}".formatted(pages, policy), "", message);
  }

  @ParameterizedTest
  @CsvSource({"name,75", "description,132"})
  void whatOnlyTheStoreRefusesIsAWarning(String key, int limit) {
    project.manifest("{\"%s\": \"%s\"}".formatted(key, "a".repeat(limit)));
    assertProblems();
    assertProblemOnLine2(
        "\"%s\": \"%s\"".formatted(key, "a".repeat(limit + 1)),
        "warning ",
        "which the Web Store refuses. Shorten it to " + limit + ".");
  }

  @Test
  void aFaultyManagedSchemaIsRefusedOnItsLine() {
    project.manifest("{\"storage\": {\"managed_schema\": \"policy.json\"}}");
    project.file(
        "policy.json",
        "{\"type\": \"object\", \"properties\": {\n\"hosts\": {\"type\": \"array\"}}}");
    assertProblems("policy.json:2:1: \"properties.hosts\" lacks \"items\".");
  }

  @Test
  void aDuplicateKeyInAManagedSchemaIsOnlyAWarning() {
    project.manifest("{\"storage\": {\"managed_schema\": \"policy.json\"}}");
    project.file("policy.json", "{\"type\": \"object\",\n\"type\": \"object\"}");
    assertProblems("warning policy.json:2:");
  }

  private static String commands(int count, String shortcut) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> "\"c%d\": {\"description\": \"Go\", \"suggested_key\": %s}".formatted(i, shortcut))
        .collect(Collectors.joining(", ", "\"commands\": {", "}"));
  }

  private void assertProblemOnLine2(String key, String severity, String message) {
    assertThat(project.manifest("{\n" + key + "\n}").problems())
        .singleElement()
        .asString()
        .startsWith(severity + "manifest.json:2:")
        .contains(message);
  }
}
