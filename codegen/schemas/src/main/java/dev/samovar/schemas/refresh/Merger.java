package dev.samovar.schemas.refresh;

import static dev.samovar.schemas.refresh.Nodes.MISSING;
import static dev.samovar.schemas.refresh.Nodes.name;
import static dev.samovar.schemas.refresh.Nodes.named;
import static dev.samovar.schemas.refresh.Nodes.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Joins the two sources. The declarations say which members exist and what they need; the binary
 * gives the shape of each member that it has too. Only the keys listed here are copied, which is
 * what keeps prose out of the result.
 */
final class Merger {
  private static final String ASYNC = "returns_async";
  private static final List<String> SHAPE_KEYS =
      List.of(
          "type",
          "isInstanceOf",
          "minimum",
          "maximum",
          "minItems",
          "maxItems",
          "minLength",
          "maxLength",
          "preserveNull",
          "serializableFunction",
          "options");
  private static final List<String> FACT_KEYS =
      List.of(
          "constructor",
          "since",
          "deprecated",
          "deprecatedSince",
          "permissions",
          "manifestKeys",
          "contexts",
          "channel",
          "policyInstalled");
  private static final Set<String> DESKTOPS = Set.of("chromeos", "linux", "mac", "win");

  private final Set<String> publicTypes;
  private final String namespace;

  private Merger(Set<String> publicTypes, String namespace) {
    this.publicTypes = publicTypes;
    this.namespace = namespace;
  }

  static Map<String, ObjectNode> merge(Declarations declared, Map<String, JsonNode> embedded) {
    Set<String> publicTypes = References.types(declared.namespaces());
    Map<String, ObjectNode> merged = new TreeMap<>();
    declared
        .namespaces()
        .forEach(
            (name, namespace) ->
                merged.put(
                    name,
                    new Merger(publicTypes, name)
                        .namespace(namespace, embedded.getOrDefault(name, MISSING))));
    for (String name : declared.borrowed()) {
      if (!References.pointInto(name, merged)) {
        merged.remove(name);
      }
    }
    return merged;
  }

  private ObjectNode namespace(JsonNode declared, JsonNode embedded) {
    ObjectNode out = Nodes.object().put("namespace", namespace);
    facts(out, declared, MISSING);
    sortedMembers(out, "types", declared, embedded);
    Map<String, JsonNode> properties = new TreeMap<>();
    declared.path("properties").forEachEntry(properties::put);
    properties.forEach(
        (name, property) ->
            out.withObjectProperty("properties")
                .set(name, node(property, embedded.path("properties").path(name))));
    sortedMembers(out, "functions", declared, embedded);
    sortedMembers(out, "events", declared, embedded);
    return out;
  }

  private void sortedMembers(ObjectNode out, String key, JsonNode declared, JsonNode embedded) {
    for (JsonNode member :
        declared.path(key).valueStream().sorted(Comparator.comparing(Nodes::name)).toList()) {
      out.withArrayProperty(key).add(entry(member, named(embedded.path(key), name(member))));
    }
  }

  private ObjectNode entry(JsonNode declared, JsonNode embedded) {
    return Nodes.object()
        .put(declared.has("id") ? "id" : "name", name(declared))
        .setAll(node(declared, embedded));
  }

  /** Either side may be missing; the other then stands for both. */
  private ObjectNode node(JsonNode declaredOrMissing, JsonNode embeddedOrMissing) {
    JsonNode declared = declaredOrMissing.isMissingNode() ? embeddedOrMissing : declaredOrMissing;
    JsonNode shape = embeddedOrMissing.isMissingNode() ? declared : embeddedOrMissing;
    ObjectNode out = Nodes.object();
    if (shape.has("$ref")) {
      out.put("$ref", qualified(text(shape, "$ref")));
    }
    copy(SHAPE_KEYS, shape, out);
    if (declared.path("optional").asBoolean(false) || shape.path("optional").asBoolean(false)) {
      out.put("optional", true);
    }
    facts(out, declaredOrMissing, shape);
    value(out, declared, shape);
    enumValues(out, declared, shape);
    choices(out, declared, shape);
    properties(out, declared, shape);
    for (String key : List.of("items", "additionalProperties", "returns")) {
      if (shape.path(key).isObject()) {
        out.set(key, node(declared.path(key), shape.path(key)));
      }
    }
    signature(out, declared, shape);
    sortedMembers(out, "functions", declared, shape);
    sortedMembers(out, "events", declared, shape);
    return out;
  }

  private static void facts(ObjectNode out, JsonNode declared, JsonNode shape) {
    copy(FACT_KEYS, declared, out);
    if (out.has("deprecated") || shape.hasNonNull("deprecated")) {
      out.put("deprecated", true);
    }
    Set<String> platforms = new TreeSet<>();
    (declared.has("platforms") ? declared : shape)
        .path("platforms")
        .forEach(platform -> platforms.add(platform.asString()));
    if (!platforms.isEmpty() && !platforms.containsAll(DESKTOPS)) {
      platforms.forEach(out.putArray("platforms")::add);
    }
  }

  /** A constant's value, or a setting's name and the schema of what it holds. */
  private void value(ObjectNode out, JsonNode declared, JsonNode shape) {
    JsonNode value = shape.path("value");
    if (value.isArray() && value.path(1).isObject()) {
      out.putArray("value")
          .add(value.get(0))
          .add(node(declared.path("value").path(1), value.get(1)));
    } else if (!value.isMissingNode()) {
      out.set("value", value.deepCopy());
    }
  }

  private static void enumValues(ObjectNode out, JsonNode declared, JsonNode shape) {
    if (shape.has("enum")) {
      for (JsonNode value : (declared.has("enum") ? declared : shape).get("enum")) {
        out.withArrayProperty("enum").addObject().put("name", name(value));
      }
    }
  }

  private void choices(ObjectNode out, JsonNode declared, JsonNode shape) {
    List<ObjectNode> choices = new ArrayList<>();
    for (JsonNode choice : shape.path("choices")) {
      if (!choice.has("$ref") || publicTypes.contains(qualified(text(choice, "$ref")))) {
        choices.add(node(declaredChoice(declared, choice), choice));
      }
    }
    if (choices.size() == 1) {
      out.setAll(choices.get(0));
    } else if (!choices.isEmpty()) {
      out.putArray("choices").addAll(choices);
    }
  }

  /** The declared twin of an inline object, which may hide some of its fields. */
  private static JsonNode declaredChoice(JsonNode declared, JsonNode choice) {
    return declared
        .path("choices")
        .valueStream()
        .filter(twin -> !choice.path("properties").isEmpty() && !twin.path("properties").isEmpty())
        .findFirst()
        .orElse(MISSING);
  }

  private void properties(ObjectNode out, JsonNode declared, JsonNode shape) {
    if (shape.has("properties") || text(shape, "type").equals("object")) {
      (declared.has("properties") ? declared : shape)
          .path("properties")
          .forEachEntry(
              (name, field) ->
                  out.withObjectProperty("properties")
                      .set(name, node(field, shape.path("properties").path(name))));
    }
  }

  private void signature(ObjectNode out, JsonNode declared, JsonNode shape) {
    if (declared.has("parameters") && (shape.has("parameters") || isFunction(shape))) {
      ArrayNode parameters = out.putArray("parameters");
      List<JsonNode> listed = new ArrayList<>(declared.get("parameters").values());
      // Only the binary can tell a trailing listener from the callback that brings the result.
      if (declared.has(ASYNC) && !shape.has(ASYNC)) {
        listed.add(declared.get(ASYNC));
      } else if (shape.has(ASYNC)) {
        listed.removeIf(parameter -> name(parameter).equals(name(shape.get(ASYNC))));
      }
      listed.forEach(p -> parameters.add(entry(p, named(shape.path("parameters"), name(p)))));
    }
    if (shape.has(ASYNC)) {
      out.set(ASYNC, result(declared, shape.get(ASYNC)));
    }
    for (String key : List.of("filters", "extraParameters")) {
      shape.path(key).forEach(extra -> out.withArrayProperty(key).add(entry(extra, MISSING)));
    }
  }

  private ObjectNode result(JsonNode declaredFunction, JsonNode shape) {
    ObjectNode out = Nodes.object().put("name", name(shape));
    if (shape.path("optional").asBoolean(false)) {
      out.put("optional", true);
    }
    if (shape.has("does_not_support_promises")) {
      out.put("does_not_support_promises", true);
    }
    copy(List.of("promisesSince"), declaredFunction, out);
    ArrayNode results = out.putArray("parameters");
    for (JsonNode result : shape.path("parameters")) {
      JsonNode declared = declaredFunction.path(ASYNC).path("parameters").path(results.size());
      results.addObject().put("name", name(result)).setAll(node(declared, result));
    }
    return out;
  }

  private static boolean isFunction(JsonNode node) {
    return text(node, "type").equals("function");
  }

  private String qualified(String reference) {
    return reference.contains(".") ? reference : namespace + "." + reference;
  }

  private static void copy(List<String> keys, JsonNode from, ObjectNode to) {
    for (String key : keys) {
      if (from.hasNonNull(key)) {
        to.set(key, from.get(key).deepCopy());
      }
    }
  }
}
