package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFilesTest extends InProject {
  private static final String RULESET =
      """
      "declarative_net_request":
          {"rule_resources": [{"id": "ads", "enabled": true, "path": "rules.json"}]}
      """;
  private static final String RULE =
      "{\"id\": 1, \"action\": {\"type\": \"block\"}, \"condition\": {\"urlFilter\": \"||a.test\"}}";

  @BeforeEach
  void declareRules() {
    project.manifest("{\"permissions\": [\"declarativeNetRequest\"], " + RULESET + "}");
  }

  @Test
  void correctRulesAreWrittenAsPlainJson() {
    String saved = "// Ads\r\n[" + RULE.replace("1", "1.0") + ",]";
    project.file("rules.json", saved.getBytes(StandardCharsets.UTF_16));
    assertProblems();
    assertThat(Project.json(project.output("rules.json")))
        .isEqualTo(Project.json("[" + RULE + "]"));
  }

  @Test
  void theFileAndThePermissionMustBeThere() {
    project.manifest("{" + RULESET + "}");
    assertProblems(
        "manifest.json:1:2: \"declarative_net_request\" needs the permission",
        "manifest.json:2:56: The extension has no file \"rules.json\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1; {"type": "block"}; {}; has the id 1 too
          0; {"type": "block"}; {}; "[1].id" must be at least 1
          2; {"type": "blok"}; {}; Did you mean "block"?
          2; {"type": "redirect"}; {}; lacks "redirect"
          2; {"type": "redirect", "redirect": {"extensionPath": "/a.js"}}; {}; has no file "a.js"
          2; {"type": "block"}; {"resourceTypes": ["scripts"]}; Did you mean "script"?
          2; {"type": "block"}; {"regexFilter": "a(?!b)"}; RE2
          2; {"type": "block"}; {"urlFilter": "||*.a.test"}; cannot start with "||*"
          """)
  void aFaultyRuleIsReportedOnItsLine(int id, String action, String condition, String fault) {
    project.file(
        "rules.json",
        "[%s,\n{\"id\": %d, \"action\": %s, \"condition\": %s}]"
            .formatted(RULE, id, action, condition));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith("rules.json:2:")
        .contains(fault);
  }
}
