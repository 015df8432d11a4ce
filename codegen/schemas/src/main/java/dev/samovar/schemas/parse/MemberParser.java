package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Members;
import dev.samovar.schemas.model.Members.Constant;
import dev.samovar.schemas.model.Members.Function;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Signature;
import dev.samovar.schemas.model.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the constants, properties, functions and events of a namespace or an object. */
final class MemberParser {
  private final Symbols symbols;
  private final ShapeParser shapes;

  MemberParser(Symbols symbols, ShapeParser shapes) {
    this.symbols = symbols;
    this.shapes = shapes;
  }

  /** Reads the members. {@code live} is set for a namespace and for a group within one. */
  Members parse(String ownerId, JsonNode node, Place owner, boolean live) {
    Members members =
        new Members(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Map.Entry<String, JsonNode> entry : node.path("properties").properties()) {
      JsonNode property = entry.getValue();
      Place place = owner.property(ownerId, entry.getKey(), property);
      if (isConstant(property)) {
        members.constants().add(constant(place.info(), property));
      } else if (ShapeParser.isFunction(property)) {
        members
            .functions()
            .add(function(property, owner.member(ownerId, entry.getKey(), property)));
      } else {
        members
            .properties()
            .add(live ? shapes.liveSlot(property, place) : shapes.slot(property, place));
        if (property.has("$ref")) {
          addConstantsOf(property, place.info(), members.constants());
        }
      }
    }
    for (JsonNode function : node.path("functions")) {
      members.functions().add(function(function, owner.member(ownerId, name(function), function)));
    }
    EventParser events = new EventParser(symbols, shapes);
    for (JsonNode event : node.path("events")) {
      members.events().add(events.parse(event, owner.member(ownerId, name(event), event)));
    }
    refuseDuplicates(members);
    return members;
  }

  private void refuseDuplicates(Members members) {
    Set<String> seen = new HashSet<>();
    Stream.concat(
            members.functions().stream().map(Function::info),
            Stream.concat(members.properties().stream(), members.events().stream()).map(Slot::info))
        .filter(info -> !seen.add(info.name()))
        .forEach(
            info -> symbols.problems.add(info, "this member is declared twice. Keep one of them"));
  }

  private static String name(JsonNode node) {
    return Place.text(node, "name", "");
  }

  private static boolean isConstant(JsonNode node) {
    JsonNode value = node.path("value");
    return value.isNumber() || value.isString() || value.isBoolean();
  }

  /** {@code storage.sync.QUOTA_BYTES} becomes the namespace's constant {@code SYNC_QUOTA_BYTES}. */
  private static void addConstantsOf(JsonNode property, Info owner, List<Constant> constants) {
    for (Map.Entry<String, JsonNode> entry : property.path("properties").properties()) {
      if (isConstant(entry.getValue())) {
        constants.add(
            constant(Place.info(owner, entry.getKey(), entry.getValue()), entry.getValue()));
      }
    }
  }

  private static Constant constant(Info info, JsonNode node) {
    JsonNode value = node.path("value");
    if (value.isString()) {
      return new Constant(info, value.asString());
    }
    if (value.isBoolean()) {
      return new Constant(info, value.asBoolean());
    }
    if (Place.text(node, "type", "").equals("number") || !(value.isInt() || value.isLong())) {
      return new Constant(info, value.asDouble(0));
    }
    return new Constant(info, value.numberValue());
  }

  /** Older schemas list the callback that brings the result as the last parameter. */
  private static JsonNode withReturnsAsync(JsonNode function) {
    int last = function.path("parameters").size() - 1;
    JsonNode callback = function.path("parameters").path(last);
    if (function.has("returns_async")
        || !ShapeParser.isFunction(callback)
        || !name(callback).equals("callback")) {
      return function;
    }
    ObjectNode copy = (ObjectNode) function.deepCopy();
    ObjectNode async = (ObjectNode) copy.withArrayProperty("parameters").remove(last);
    return copy.set("returns_async", async.put("does_not_support_promises", true));
  }

  private Function function(JsonNode declared, Place place) {
    JsonNode node = withReturnsAsync(declared);
    // The bindings call the promise form, which may be younger than the function.
    int promisesSince = node.path("returns_async").path("promisesSince").asInt(0);
    Info info = place.info().with(place.info().facts().notBefore(promisesSince));
    return new Function(info, signature(node, place));
  }

  Signature signature(JsonNode node, Place place) {
    return new Signature(
        parameters(node.path("parameters"), place),
        node.has("returns") ? result(node.path("returns"), place) : null,
        node.has("returns_async") ? later(node, place) : null);
  }

  List<Slot> parameters(JsonNode parameters, Place function) {
    return parameters
        .valueStream()
        .map(it -> shapes.slot(it, function.parameter(Place.text(it, "name", "value"), it)))
        .toList();
  }

  Slot result(JsonNode node, Place function) {
    return shapes.slot(node, function.result(node));
  }

  private Signature.Later later(JsonNode function, Place place) {
    JsonNode async = function.path("returns_async");
    JsonNode parameters = async.path("parameters");
    boolean callbackOnly = async.has("does_not_support_promises") || function.has("returns");
    if (parameters.size() > 1) {
      return packed(parameters, place.result(async));
    }
    return new Signature.Later(onlyResult(parameters, place), callbackOnly, List.of());
  }

  private @Nullable Slot onlyResult(JsonNode parameters, Place place) {
    if (parameters.isEmpty()) {
      return null;
    }
    Slot result = result(parameters.path(0), place);
    // No schema says that a reply may be missing, but it may.
    return new Slot(
        result.info(), result.shape(), result.optional() || result.shape() == Shape.Scalar.ANY);
  }

  /** A promise has one value, so a callback's several parameters become one dictionary. */
  private Signature.Later packed(JsonNode parameters, Place result) {
    Info info = result.info().with(result.info().facts().ofValue());
    String id = symbols.inlineId(info);
    List<Slot> fields =
        parameters
            .valueStream()
            .map(it -> shapes.slot(it, result.with(info).property(id, name(it), it)))
            .toList();
    Shape shape =
        symbols.declare(id, info, result.naming(), new Body.Dictionary(fields, Body.Maker.SENDER));
    return new Signature.Later(
        new Slot(info, shape, false), true, fields.stream().map(it -> it.info().name()).toList());
  }
}
