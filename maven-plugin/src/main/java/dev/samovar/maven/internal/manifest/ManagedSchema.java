package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Checks the file that {@code storage.managed_schema} names, which is in a part of JSON Schema. */
final class ManagedSchema {
  /** Loaded only by extensions that have such a file. */
  private static final class Lazy {
    static final SchemaCheck SCHEMA = new SchemaCheck("managed.schema.json");
  }

  private final Report file;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, String> references = new LinkedHashMap<>();

  private ManagedSchema(Report file) {
    this.file = file;
  }

  static void validate(Report manifest, ExtensionFiles files) {
    manifest.eachString(
        (pointer, path) -> {
          if (path.startsWith("/")) {
            manifest.error(pointer, "This path must be relative. Remove the first \"/\".");
          } else {
            new NamedFiles(manifest, files)
                .atPath(pointer)
                .flatMap(file -> read(file, files, manifest.problems()))
                .ifPresent(
                    json -> new ManagedSchema(new Report(json, manifest.problems())).check());
          }
        },
        "/storage/managed_schema");
  }

  /** Chrome loads a schema that has a key twice, so here that is only a warning. */
  private static Optional<JsonFile> read(String path, ExtensionFiles files, Problems problems) {
    Problems faults = new Problems();
    Optional<JsonFile> json = files.json(path, faults);
    for (Problem fault : faults.list()) {
      if (fault.message().startsWith("Duplicate")) {
        problems.warning(fault.place(), fault.message());
      } else {
        problems.error(fault.place(), fault.message());
      }
    }
    return json;
  }

  private void check() {
    Lazy.SCHEMA.validate(file);
    visit("");
    references.forEach(
        (pointer, id) -> {
          if (!ids.contains(id)) {
            file.error(
                pointer,
                "No schema has the \"id\" \""
                    + id
                    + "\". "
                    + Spelling.suggest(id, ids, "Chrome's \"$ref\" takes an id, not a path."));
          }
        });
  }

  private void visit(String schema) {
    if (file.has(schema + "/$ref")) {
      references.putAll(file.json().strings(schema + "/$ref"));
      return;
    }
    file.eachString(
        (pointer, id) -> {
          if (!ids.add(id)) {
            file.error(pointer, "Two schemas have the id \"" + id + "\". Give each its own.");
          }
        },
        schema + "/id");
    JsonNode node = file.at(schema);
    switch (node.path("type").asString("")) {
      case "object" -> visitObject(schema);
      case "array" -> visit(schema + "/items");
      case "string" -> {
        // Chrome does not look at the pattern of a string that has a list of values.
        if (!node.has("enum") && node.path("pattern").isString()) {
          checkPattern(schema + "/pattern", node.path("pattern").asString());
        }
      }
      case "integer" -> {
        if (node.path("minimum").doubleValue(Double.NEGATIVE_INFINITY)
            > node.path("maximum").doubleValue(Double.POSITIVE_INFINITY)) {
          file.error(schema + "/minimum", "\"minimum\" is above \"maximum\". Correct one.");
        }
      }
      default -> {
        // The other types have no rules beyond their shape.
      }
    }
  }

  private void visitObject(String schema) {
    file.eachString(
        (pointer, name) -> {
          if (!file.at(schema + "/properties").has(name)) {
            file.error(pointer, "\"" + name + "\" is required, so add it to \"properties\".");
          }
        },
        schema + "/required/*");
    String patterns = schema + "/patternProperties";
    for (String pattern : file.at(patterns).propertyNames()) {
      checkPattern(JsonFile.child(patterns, pattern), pattern);
    }
    file.json().pointers(schema + "/properties/*").forEach(this::visit);
    file.json().pointers(patterns + "/*").forEach(this::visit);
    visit(schema + "/additionalProperties");
  }

  private void checkPattern(String pointer, String pattern) {
    new Re2(pattern).fault().ifPresent(fault -> file.error(pointer, fault));
  }
}
