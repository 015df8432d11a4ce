package dev.samovar.schemas.refresh;

import static dev.samovar.schemas.refresh.Nodes.text;
import static dev.samovar.schemas.refresh.Nodes.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a TypeScript type as a Chromium schema: {@code string[] | undefined} becomes {@code {type:
 * array, items: {type: string}, optional: true}}. References stay as they were written.
 */
final class TypeParser {
  private static final String NOTHING = "void";
  private static final String EVENT = "event";

  private final Tokens tokens;
  private final Set<String> typeVariables = new HashSet<>();

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads the type parameters of a declaration, if it has any. They then stand for any value. */
  void typeParameters() {
    typeVariables.clear();
    if (!tokens.accept("<")) {
      return;
    }
    do {
      typeVariables.add(tokens.name());
      while (tokens.accept("extends") || tokens.accept("=")) {
        type();
      }
    } while (tokens.accept(","));
    tokens.expect(">");
  }

  ObjectNode type() {
    List<ObjectNode> choices = new ArrayList<>();
    boolean optional = false;
    do {
      ObjectNode choice = intersection();
      if (text(choice, "type").equals(NOTHING)) {
        optional = true;
      } else if (!choices.contains(choice)) {
        choices.add(choice);
      }
    } while (tokens.accept("|"));
    ObjectNode type = union(choices);
    return optional ? type.put("optional", true) : type;
  }

  /** Reads {@code (parameters) arrow result}. */
  ObjectNode signature(String arrow) {
    ObjectNode function = typed("function");
    ArrayNode parameters = function.putArray("parameters");
    tokens.expect("(");
    while (!tokens.accept(")")) {
      DocComment doc = tokens.doc();
      tokens.accept("...");
      String name = tokens.name();
      parameters.add(doc.describe(annotation().put("name", name)));
      tokens.accept(",");
    }
    if (tokens.accept(arrow)) {
      ObjectNode result = type();
      if (!text(result, "type").equals(NOTHING)) {
        function.set("returns", result);
      }
    }
    return function;
  }

  /** Reads the braces of an interface, a class or an object type. */
  ObjectNode members() {
    ObjectNode owner = typed("object");
    owner.putObject("properties");
    tokens.expect("{");
    while (!tokens.accept("}")) {
      member(owner);
      if (!tokens.accept(",")) {
        tokens.accept(";");
      }
    }
    return owner;
  }

  /** Reads the type of a field or constant, and files it as an event or a property. */
  void field(ObjectNode owner, String name, DocComment doc) {
    ObjectNode field = doc.describe(annotation());
    if (field.remove(EVENT) != null) {
      owner.withArrayProperty("events").add(field.put("name", name));
      return;
    }
    if (field.get("value") instanceof ArrayNode setting) {
      setting.set(0, name);
    }
    owner.withObjectProperty("properties").set(name, field);
  }

  private void member(ObjectNode owner) {
    DocComment doc = tokens.doc();
    if (tokens.accept("[")) {
      tokens.name();
      annotation();
      tokens.expect("]");
      owner.set("additionalProperties", annotation());
      return;
    }
    String name = tokens.name();
    if (!tokens.peek().equals("(")) {
      field(owner, name, doc);
    } else if (name.equals("constructor")) {
      signature(":");
      owner.put("constructor", true);
    } else {
      Overloads.add(owner, doc.describe(signature(":").put("name", name)));
    }
  }

  private ObjectNode annotation() {
    boolean optional = tokens.accept("?");
    tokens.expect(":");
    ObjectNode type = type();
    return optional ? type.put("optional", true) : type;
  }

  private static ObjectNode union(List<ObjectNode> choices) {
    if (choices.isEmpty()) {
      return typed(NOTHING);
    }
    if (choices.size() == 1) {
      return choices.get(0);
    }
    if (choices.stream().allMatch(choice -> choice.has("enum"))) {
      ObjectNode union = typed("string");
      choices.forEach(c -> c.get("enum").forEach(union.withArrayProperty("enum")::add));
      return union;
    }
    ObjectNode union = Nodes.object();
    union.putArray("choices").addAll(choices);
    return union;
  }

  /** {@code StorageArea & {QUOTA_BYTES: 1}} is a reference with properties of its own. */
  private ObjectNode intersection() {
    ObjectNode type = primary();
    while (tokens.accept("[")) {
      tokens.expect("]");
      type = typed("array").set("items", type);
    }
    if (tokens.accept("&")) {
      type.set("properties", members().get("properties"));
    }
    return type;
  }

  private ObjectNode primary() {
    String next = tokens.peek();
    if (next.equals("{")) {
      return members();
    }
    if (next.equals("[")) {
      return tuple();
    }
    if (next.equals("(")) {
      return startsSignature() ? signature("=>") : parenthesised();
    }
    if (next.startsWith("\"")) {
      ObjectNode literal = typed("string");
      literal.putArray("enum").addObject().put("name", tokens.name());
      return literal;
    }
    if (next.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
      JsonNode value = Nodes.MAPPER.readTree(tokens.next());
      return typed(value.isIntegralNumber() ? "integer" : "number").set("value", value);
    }
    return named();
  }

  private boolean startsSignature() {
    return Set.of(")", "...").contains(tokens.peek(1)) || Set.of(":", "?").contains(tokens.peek(2));
  }

  private ObjectNode parenthesised() {
    tokens.expect("(");
    ObjectNode type = type();
    tokens.expect(")");
    return type;
  }

  /** Reads {@code [T, T]} or {@code [T, ...T[]]}: Chromium's arrays have one item type. */
  private ObjectNode tuple() {
    tokens.expect("[");
    ObjectNode items = type();
    int count = 1;
    boolean open = false;
    while (tokens.accept(",")) {
      open = tokens.accept("...");
      ObjectNode element = type();
      if (!items.equals(open ? element.get("items") : element)) {
        throw tokens.unexpected("a tuple of one item type");
      }
      count += open ? 0 : 1;
    }
    tokens.expect("]");
    ObjectNode array = typed("array").set("items", items).put("minItems", count);
    return open ? array : array.put("maxItems", count);
  }

  private ObjectNode named() {
    String name = tokens.name();
    List<ObjectNode> arguments = new ArrayList<>();
    if (tokens.accept("<")) {
      do {
        arguments.add(type());
      } while (tokens.accept(","));
      tokens.expect(">");
      return generic(name, arguments.get(0));
    }
    return switch (name) {
      case "string", "number", "boolean", "any" -> typed(name);
      case "void", "undefined", "never" -> typed(NOTHING);
      case "ArrayBuffer" -> typed("binary").put("isInstanceOf", name);
      default -> typeVariables.contains(name) ? typed("any") : Nodes.object().put("$ref", name);
    };
  }

  private static ObjectNode generic(String name, ObjectNode argument) {
    return switch (name) {
      case "events.Event" -> event(argument);
      case "CustomChromeEvent" -> eventWithExtraParameters(argument);
      case "Promise" -> {
        ObjectNode promise = typed("object").put("isInstanceOf", name);
        boolean empty = text(argument, "type").equals(NOTHING);
        yield empty ? promise : promise.set(Overloads.RESOLVES, argument);
      }
      default -> {
        ObjectNode setting = Nodes.object().put("$ref", name);
        setting.putArray("value").add("").add(argument);
        yield setting;
      }
    };
  }

  private static ObjectNode event(JsonNode listener) {
    boolean hasListeners = text(listener, "type").equals("function");
    return (hasListeners ? (ObjectNode) listener : Nodes.object()).put(EVENT, true);
  }

  /** The argument is the type of {@code addListener}: the listener, then its extra parameters. */
  private static ObjectNode eventWithExtraParameters(ObjectNode addListener) {
    ArrayNode parameters = addListener.withArrayProperty("parameters");
    ObjectNode event = event(parameters.path(0));
    parameters.remove(0);
    return event.set("extraParameters", parameters);
  }
}
