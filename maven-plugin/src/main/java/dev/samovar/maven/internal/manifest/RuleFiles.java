package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * Checks the static {@code declarativeNetRequest} rule files. A packed extension skips bad rules in
 * silence.
 */
final class RuleFiles {
  private static final String RULESETS = "/declarative_net_request/rule_resources/*";

  /** Loaded only by extensions that have rules. */
  private static final class Lazy {
    static final SchemaCheck SCHEMA = new SchemaCheck("rules.schema.json");
  }

  private final ExtensionFiles files;
  private final Problems problems;

  RuleFiles(ExtensionFiles files, Problems problems) {
    this.files = files;
    this.problems = problems;
  }

  void validate(JsonFile manifest) {
    Set<String> ids = new HashSet<>();
    manifest
        .strings(RULESETS + "/id")
        .forEach(
            (pointer, id) -> {
              if (!ids.add(id)) {
                problems.error(
                    manifest.place(pointer),
                    "Two rulesets have the id \"" + id + "\". Give each its own.");
              }
            });
    manifest
        .strings(RULESETS + "/path")
        .forEach(
            (pointer, path) ->
                files
                    .require(path, manifest.place(pointer))
                    .flatMap(files::json)
                    .ifPresent(this::validateRules));
  }

  private void validateRules(JsonFile file) {
    Lazy.SCHEMA.validate(file, problems);
    Map<JsonNode, String> ids = new HashMap<>();
    for (int i = 0; file.root().isArray() && i < file.root().size(); i++) {
      JsonNode id = file.root().get(i).path("id");
      String place = file.place("/" + i + "/id");
      String first = id.isNumber() ? ids.putIfAbsent(id, place) : null;
      if (first != null) {
        problems.error(
            place, "The rule at " + first + " has the id " + id + " too. Give each rule its own.");
      }
      validateFilter(file, "/" + i);
    }
    file.strings("/*/action/redirect/extensionPath")
        .forEach(
            (pointer, path) -> files.require(path.replaceFirst("[?#].*", ""), file.place(pointer)));
  }

  private void validateFilter(JsonFile file, String rule) {
    file.strings(rule + "/condition/urlFilter")
        .forEach(
            (pointer, filter) -> {
              if (filter.startsWith("||*")) {
                problems.error(
                    file.place(pointer),
                    "A \"urlFilter\" cannot start with \"||*\". Start it with \"*\", or with \"||\" and a domain.");
              }
            });
    file.strings(rule + "/condition/regexFilter")
        .forEach(
            (pointer, filter) -> {
              String plain = filter.replaceAll("\\\\[^1-9]|\\[[^\\]]*]", "");
              if (plain.matches(".*(\\(\\?<?[=!]|\\\\[1-9](?!\\d)).*")) {
                problems.error(
                    file.place(pointer),
                    "Chrome matches \"regexFilter\" with RE2, which has no look-around or back-references. Write it without them.");
              }
            });
  }
}
