package dev.samovar.maven.internal.manifest;

import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import com.networknt.schema.path.NodePath;
import dev.samovar.maven.internal.problem.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/**
 * Validates a file against one of our schemas, and words each fault as a cause and a fix. In these
 * schemas a {@code description} is the fix for the value that it stands beside. A fault is an
 * error, except below {@code x-tolerated}, which says what Chrome does instead of refusing it.
 */
final class SchemaCheck {
  private static final String TOLERATED = "x-tolerated";

  /**
   * The validator logs a warning in the user's build for a keyword that it has not been told of.
   */
  private static final Dialect DIALECT =
      Dialect.builder(Dialects.getDraft202012())
          .keyword(new NonValidationKeyword(TOLERATED))
          .build();

  private final JsonNode source;
  private final Schema schema;

  SchemaCheck(String resource) {
    try (InputStream in = SchemaCheck.class.getResourceAsStream(resource)) {
      source = JsonFile.MAPPER.readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    schema = SchemaRegistry.withDefaultDialect(DIALECT).getSchema(source);
  }

  /** Returns the pointers of the faulty values. An unknown key makes no value faulty. */
  Set<String> validate(Report file) {
    return validate(file, "");
  }

  /** Validates the value at a pointer. */
  Set<String> validate(Report file, String start) {
    Set<String> faulty = new HashSet<>();
    for (Error error : schema.validate(file.at(start))) {
      NodePath path = error.getInstanceLocation();
      String pointer = start;
      for (int i = 0; i < path.getNameCount(); i++) {
        pointer = JsonFile.child(pointer, path.getElement(i));
      }
      String keyword = error.getSchemaLocation().getFragment().toString();
      JsonNode rules = source.at(keyword.substring(0, keyword.lastIndexOf('/')));
      if (error.getKeyword().equals("additionalProperties")) {
        // Chrome only warns too, and a newer one may know the key.
        String key = error.getProperty();
        file.warning(
            JsonFile.child(pointer, key),
            "Unknown key \""
                + key
                + "\". "
                + Spelling.suggest(
                    key,
                    rules.path("properties").propertyNames(),
                    "Remove it, unless a newer Chrome knows it."));
      } else {
        faulty.add(pointer);
        Optional<String> consequence = tolerated(error.getEvaluationPath());
        String text =
            subject(file, pointer)
                + " "
                + fault(error, rules, file.at(pointer))
                + " "
                + rules.path("description").asString("");
        file.fault(
            consequence.isEmpty(), pointer, (text.strip() + " " + consequence.orElse("")).strip());
      }
    }
    return faulty;
  }

  /** Looks for {@code x-tolerated} on the way from the schema's root to a keyword that failed. */
  private Optional<String> tolerated(NodePath way) {
    JsonNode at = source;
    for (int i = 0; i < way.getNameCount() && !at.has(TOLERATED); i++) {
      Object step = way.getElement(i);
      at =
          step.equals("$ref") && at.path("$ref").isString()
              ? source.at(at.path("$ref").asString().substring(1))
              : at.at(JsonFile.child("", step));
    }
    return at.path(TOLERATED).stringValueOpt();
  }

  private static String subject(Report file, String pointer) {
    StringBuilder name = new StringBuilder();
    JsonNode parent = file.json().root();
    for (JsonPointer rest = JsonPointer.compile(pointer); !rest.matches(); rest = rest.tail()) {
      String step = rest.getMatchingProperty();
      name.append(parent.isArray() ? "[" + step + "]" : (name.isEmpty() ? "" : ".") + step);
      parent = parent.at(JsonFile.child("", step));
    }
    return pointer.isEmpty() ? "The file" : "\"" + name + "\"";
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
      case "minLength", "minItems", "minProperties" ->
          rule.asInt() > 1 ? "has too few entries." : "must not be empty.";
      case "uniqueItems" -> "has an entry twice. Remove one.";
      case "dependentRequired" -> "is incomplete.";
      case "maxItems", "maxProperties" -> "has too many entries. Keep at most " + rule + ".";
      case "not" -> rule.has("pattern") ? "cannot be " + shown + "." : "is not allowed.";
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
