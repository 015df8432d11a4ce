package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
          2; {"type": "redirect"}; {}; lacks "redirect"
          2; {"type": "redirect", "redirect": {"extensionPath": "/a.js"}}; {}; has no file "a.js"
          2; {"type": "block"}; {"regexFilter": "a(?!b)"}; It has no look-around
          2; {"type": "block"}; {"regexFilter": "(a"}; RE2, which finds missing closing )
          2; {"type": "block"}; {"regexFilter": "(a{1000}){1000}"}; at most 1,000 times
          2; {"type": "redirect", "redirect": {"regexSubstitution": "\\\\2"}}; {"regexFilter": "(a)"}; \\2 is no group
          2; {"type": "block"}; {"requestMethods": ["get"], "excludedRequestMethods": ["get"]}; both includes and excludes "get"
          2; {"type": "modifyHeaders", "requestHeaders": [{"header": "x-a", "operation": "append", "value": "b"}]}; {}; use "set"
          2; {"type": "block"}; {"urlFilter": "||*.a.test"}; cannot start with "||*"
          """)
  void aRuleThatChromeRefusesIsAnError(int id, String action, String condition, String fault) {
    assertSecondRule(id, action, condition, "", fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"type": "blok"}; {}; Did you mean "block"? Chrome skips this rule.
          {"type": "block"}; {"resourceTypes": ["scripts"]}; Did you mean "script"? Chrome skips
          {"type": "block"}; {"regexFilter": "a.{50}"}; compiles to more than 2 KB
          """)
  void aRuleThatChromeSkipsIsAWarning(String action, String condition, String fault) {
    assertSecondRule(2, action, condition, "warning ", fault);
  }

  @Test
  void regularExpressionsAfterTheFirstThousandAreSkipped() {
    String rule = RULE.replace("1", "%d").replace("urlFilter\": \"||", "regexFilter\": \"");
    project.file(
        "rules.json",
        IntStream.rangeClosed(1, 1002)
            .mapToObj(rule::formatted)
            .collect(Collectors.joining(",\n", "[", "]")));
    assertProblems("warning rules.json:1001:1: Chrome takes 1,000 rules with a \"regexFilter\"");
  }

  @Test
  void atMostFiftyRulesetsAreEnabled() {
    declareRulesets(50);
    assertProblems();
    declareRulesets(51);
    assertProblems("manifest.json:52:2: Chrome enables at most 50 rulesets");
  }

  /** Declares 51 rulesets, each on a line of its own. */
  private void declareRulesets(int enabled) {
    String ruleset = "{\"enabled\": %b, \"id\": \"r%d\", \"path\": \"%<d.json\"}";
    IntStream.range(0, 51).forEach(i -> project.file(i + ".json", "[]"));
    project.manifest(
        "{\"permissions\": [\"declarativeNetRequest\"], \"declarative_net_request\": {"
            + IntStream.range(0, 51)
                .mapToObj(i -> ruleset.formatted(i < enabled, i))
                .collect(Collectors.joining(",\n", "\"rule_resources\": [\n", "]}}")));
  }

  private void assertSecondRule(
      int id, String action, String condition, String severity, String fault) {
    project.file(
        "rules.json",
        "[%s,\n{\"id\": %d, \"action\": %s, \"condition\": %s}]"
            .formatted(RULE, id, action, condition));
    assertThat(project.problems())
        .singleElement()
        .asString()
        .startsWith(severity + "rules.json:2:")
        .contains(fault);
  }
}
