package dev.samovar.maven.internal.manifest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Checks the static {@code declarativeNetRequest} rulesets and their files. */
final class RuleFiles {
  private static final String RULESETS = "/declarative_net_request/rule_resources/*";
  private static final int MOST_ENABLED = 50;
  private static final int MOST_REGEX_RULES = 1000;

  /** Loaded only by extensions that have rules. */
  private static final class Lazy {
    static final SchemaCheck SHAPE = new SchemaCheck("rules.schema.json");
    static final SchemaCheck VALUES = new SchemaCheck("rule-values.schema.json");
  }

  private final Report manifest;
  private final ExtensionFiles files;

  RuleFiles(Report manifest, ExtensionFiles files) {
    this.manifest = manifest;
    this.files = files;
  }

  void validate() {
    Set<String> ids = new HashSet<>();
    manifest.eachString(
        (pointer, id) -> {
          if (!ids.add(id)) {
            manifest.error(pointer, "Two rulesets have the id \"" + id + "\". Give each its own.");
          }
        },
        RULESETS + "/id");
    manifest.json().pointers(RULESETS + "/enabled").stream()
        .filter(pointer -> manifest.at(pointer).booleanValue(false))
        .skip(MOST_ENABLED)
        .findFirst()
        .ifPresent(
            pointer ->
                manifest.error(
                    pointer,
                    "Chrome enables at most 50 rulesets, and this is the 51st. Merge some, or disable them."));
    Set<String> paths = new HashSet<>();
    for (String pointer : manifest.json().strings(RULESETS + "/path").keySet()) {
      Optional<String> path = new NamedFiles(manifest, files).atPath(pointer);
      if (path.isPresent() && !paths.add(path.get())) {
        manifest.warning(pointer, "Another ruleset has the same file. Remove one of the two.");
      } else {
        path.flatMap(files::json)
            .ifPresent(json -> validateRules(new Report(json, manifest.problems())));
      }
    }
  }

  /**
   * Chrome skips a rule whose shape it does not know, since that may be a newer Chrome's. A rule
   * that it can read but not use stops an unpacked extension from loading.
   */
  private void validateRules(Report file) {
    Set<String> skipped =
        Lazy.SHAPE.validate(file).stream()
            .map(pointer -> pointer.replaceFirst("(?s)(/\\d+)/.*", "$1"))
            .collect(Collectors.toSet());
    Map<JsonNode, String> ids = new HashMap<>();
    int regexRules = 0;
    for (String rule : skipped.contains("") ? List.<String>of() : file.json().pointers("/*")) {
      if (skipped.contains(rule)) {
        continue;
      }
      if (file.has(rule + "/condition/regexFilter") && ++regexRules > MOST_REGEX_RULES) {
        if (regexRules == MOST_REGEX_RULES + 1) {
          file.warning(
              rule,
              "Chrome takes 1,000 rules with a \"regexFilter\", and skips this one and the rest. Use \"urlFilter\" for some.");
        }
        continue;
      }
      JsonNode id = file.at(rule + "/id");
      String first = ids.putIfAbsent(id, file.json().place(rule + "/id"));
      if (first != null) {
        file.error(
            rule + "/id",
            "The rule at " + first + " has the id " + id + " too. Give each rule its own.");
      }
      Lazy.VALUES.validate(file, rule);
      new Rule(file, rule, files).validate();
    }
  }
}
