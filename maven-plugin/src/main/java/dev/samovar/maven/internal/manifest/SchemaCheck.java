package dev.samovar.maven.internal.manifest;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * Validates a file against one of our schemas, and words each fault as a cause and a fix. In these
 * schemas a {@code description} is the fix for the value that it stands beside.
 */
final class SchemaCheck {
  private final JsonNode source;
  private final Schema schema;

  SchemaCheck(String resource) {
    try (InputStream in = SchemaCheck.class.getResourceAsStream(resource)) {
      source = JsonFile.MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(source);
  }

  void validate(JsonFile file, Problems problems) {
    for (Error error : schema.validate(file.root())) {
      NodePath path = error.getInstanceLocation();
      String pointer = "";
      for (int i = 0; i < path.getNameCount(); i++) {
        pointer = JsonFile.child(pointer, path.getElement(i));
      }
      String keyword = error.getSchemaLocation().getFragment().toString();
      JsonNode rules = source.at(keyword.substring(0, keyword.lastIndexOf('/')));
      if (error.getKeyword().equals("additionalProperties")) {
        // Chrome only warns too, and a newer one may know the key.
        String key = error.getProperty();
        problems.warning(
            file.place(JsonFile.child(pointer, key)),
            "Unknown key \""
                + key
                + "\". "
                + Spelling.suggest(
                    key,
                    rules.path("properties").propertyNames(),
                    "Remove it, unless a newer Chrome knows it."));
      } else {
        String text =
            subject(path)
                + " "
                + fault(error, rules, file.root().at(pointer))
                + " "
                + rules.path("description").asString("");
        problems.error(file.place(pointer), text.strip());
      }
    }
  }

  private static String subject(NodePath path) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < path.getNameCount(); i++) {
      Object step = path.getElement(i);
      name.append(step instanceof Integer ? "[" + step + "]" : (i == 0 ? "" : ".") + step);
    }
    return name.isEmpty() ? "The file" : "\"" + name + "\"";
  }

  private static String fault(Error error, JsonNode rules, JsonNode value) {
    JsonNode rule = rules.path(error.getKeyword());
    String shown = value.isArray() ? "an array" : value.isObject() ? "an object" : value.toString();
    return switch (error.getKeyword()) {
      case "required" ->
          "lacks \"" + error.getProperty() + "\"." + (rules.has("description") ? "" : " Add it.");
      case "type" ->
          "must be "
              + texts(rule).stream()
                  .map(SchemaCheck::withArticle)
                  .collect(Collectors.joining(" or "))
              + ", not "
              + shown
              + ".";
      case "const" -> "must be " + rule + ", not " + shown + ".";
      case "enum" ->
          "cannot be "
              + shown
              + ". "
              + Spelling.suggest(
                  value.isString() ? value.asString() : "",
                  texts(rule),
                  "Use one of " + String.join(", ", texts(rule)) + ".");
      case "minimum" -> "must be at least " + rule + ", not " + shown + ".";
      case "maximum" -> "must be at most " + rule + ", not " + shown + ".";
      case "minLength", "minItems" -> "must not be empty.";
      case "maxLength" -> "is too long. Shorten it to " + rule + " characters.";
      case "maxItems", "maxProperties" -> "has too many entries. Keep at most " + rule + ".";
      case "not" -> "is not allowed.";
      default -> "cannot be " + shown + ".";
    };
  }

  private static List<String> texts(JsonNode rule) {
    return rule.isArray()
        ? rule.valueStream().map(JsonNode::asString).toList()
        : List.of(rule.asString());
  }

  private static String withArticle(String type) {
    return ("aeiou".indexOf(type.charAt(0)) < 0 ? "a " : "an ") + type;
  }
}
