package dev.samovar.schemas.refresh;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Checks the form of a schema file. Each problem reads {@code file: /json/pointer: message}. */
public final class MetaSchema {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry ->
              registry.schemaRegistryConfig(
                  SchemaRegistryConfig.builder().locale(Locale.ENGLISH).build()));
  private static final Schema API = load("api.schema.json");

  private MetaSchema() {}

  /**
   * Checks a file in Chromium's format: a namespace, or an array of them. Keys that we do not use,
   * such as {@code description} and {@code nodoc}, are let through.
   *
   * @param fileName names the file in the problems
   * @param root the file's content
   * @return the problems, or an empty list
   */
  public static List<String> validate(String fileName, JsonNode root) {
    return problems(API, fileName, root, false);
  }

  /** Checks a file of ours, where an unknown key is a slip in a correction or leaked prose. */
  static List<String> validateStrictly(String fileName, JsonNode root) {
    return problems(API, fileName, root, true);
  }

  static List<String> validateCorrections(String fileName, JsonNode root) {
    return problems(load("corrections.schema.json"), fileName, root, true);
  }

  private static List<String> problems(Schema schema, String file, JsonNode root, boolean strict) {
    if (root.isMissingNode()) {
      return List.of(file + ": is empty");
    }
    return schema.validate(root).stream()
        .filter(error -> strict || !isLeftToTheGenerator(error))
        .map(
            error -> {
              String pointer = error.getInstanceLocation().toString();
              return file + ": " + (pointer.isEmpty() ? "/" : pointer) + ": " + error.getMessage();
            })
        .distinct()
        .toList();
  }

  /** The generator ignores unknown keys, and names an unknown shape better, by its dotted path. */
  private static boolean isLeftToTheGenerator(com.networknt.schema.Error error) {
    String place = error.getInstanceLocation().toString();
    return switch (String.valueOf(error.getKeyword())) {
      case "additionalProperties" -> true;
      case "enum" -> place.endsWith("/type") && error.getInstanceNode().isString();
      case "minItems" -> place.endsWith("/choices");
      default -> false;
    };
  }

  private static Schema load(String name) {
    return REGISTRY.getSchema(SchemaLocation.of("classpath:dev/samovar/schemas/refresh/" + name));
  }
}
