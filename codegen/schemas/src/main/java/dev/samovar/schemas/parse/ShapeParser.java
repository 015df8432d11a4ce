package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Shape.Scalar;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.model.WebClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Reads the schema of one value. */
final class ShapeParser {
  final MemberParser members;
  private final Symbols symbols;

  ShapeParser(Symbols symbols) {
    this.symbols = symbols;
    this.members = new MemberParser(symbols, this);
  }

  /** Reads an entry of {@code types}. */
  void declare(JsonNode node, Place place) {
    String id = place.info().path();
    Body body =
        hasOwnClass(node, true) ? body(id, node, place) : new Body.Alias(shape(node, place));
    symbols.declare(id, place.info(), place.naming(), body);
  }

  Slot slot(JsonNode node, Place place) {
    return new Slot(place.info(), shape(node, place), Place.flag(node, "optional"));
  }

  /** Reads a property of a namespace, where an inline object is a group of further members. */
  Slot liveSlot(JsonNode node, Place place) {
    if (!isObject(node) || !hasOwnClass(node, false)) {
      return slot(node, place);
    }
    String id = symbols.inlineId(place.info());
    Body body = new Body.Handle(members.parse(id, node, place, true));
    Shape shape = symbols.declare(id, place.info().ofInlineType(), place.naming(), body);
    return new Slot(place.info(), shape, Place.flag(node, "optional"));
  }

  Shape shape(JsonNode node, Place outer) {
    Place place = renamed(node, outer);
    if (node.has("$ref")) {
      return reference(node, place);
    }
    if (node.has("choices")) {
      return choice(node, place);
    }
    if (node.has("isInstanceOf")) {
      return instance(Place.text(node, "isInstanceOf", ""), place);
    }
    if (hasOwnClass(node, false)) {
      Info info = place.info().ofInlineType();
      String id = symbols.inlineId(info);
      Place inside = place.with(info.with(info.facts().ofValue()));
      Naming naming = isFunction(node) ? place.callbackNaming() : place.naming();
      return symbols.declare(id, inside.info(), naming, body(id, node, inside));
    }
    return byType(node, place);
  }

  private static Place renamed(JsonNode node, Place place) {
    String name = Place.text(node, "javaName", "");
    if (name.isEmpty()) {
      return place;
    }
    return new Place(
        place.info(),
        new Naming(place.naming().enclosing(), name, name, true),
        new Naming(place.callbackNaming().enclosing(), name, name, true),
        place.inSetting());
  }

  private Shape byType(JsonNode node, Place place) {
    String type = Place.text(node, "type", "");
    return switch (type) {
      case "string" -> Scalar.STRING;
      case "boolean" -> Scalar.BOOLEAN;
      case "int64" -> Scalar.LONG;
      case "integer" -> isWide(node) || exceedsInt(node) ? Scalar.LONG : Scalar.INT;
      case "number" -> isWide(node) ? Scalar.LONG : Scalar.DOUBLE;
      case "any" -> place.inSetting() ? Scalar.VARIABLE : Scalar.ANY;
      case "binary" -> new Shape.Web(WebClass.ARRAY_BUFFER);
      case "function" -> new Shape.Web(WebClass.FUNCTION);
      case "array" ->
          node.path("items").isObject()
              ? new Shape.ListOf(element(node.path("items"), place))
              : symbols.fail(place, "this array does not say what it holds. Add \"items\"");
      case "object" ->
          new Shape.MapOf(
              node.path("additionalProperties").isObject()
                  ? element(node.path("additionalProperties"), place)
                  : Scalar.ANY);
      case "" -> symbols.fail(place, "has no shape. Give it a \"type\", \"$ref\" or \"choices\"");
      default ->
          symbols.fail(
              place,
              "unknown type \"%s\". Use any, array, binary, boolean, function, integer, number,"
                      .formatted(type)
                  + " object or string");
    };
  }

  /** Chrome cannot call a Java lambda that sits in a collection, so it takes JavaScript's own. */
  private Shape element(JsonNode node, Place place) {
    return isFunction(node) ? new Shape.Web(WebClass.FUNCTION) : shape(node, place.item());
  }

  private static boolean isWide(JsonNode node) {
    return Place.text(node, "format", "").equals("int64");
  }

  private static boolean exceedsInt(JsonNode node) {
    return node.path("maximum").asDouble(0) > Integer.MAX_VALUE
        || node.path("minimum").asDouble(0) < Integer.MIN_VALUE;
  }

  Shape reference(JsonNode node, Place place) {
    String reference = Place.text(node, "$ref", "");
    Optional<String> id = symbols.find(place.info().namespace(), reference);
    if (id.isEmpty()) {
      return symbols.fail(
          place,
          "$ref \"" + reference + "\" names no type. Correct it, or add the file that declares it");
    }
    if (!symbols.isSetting(id.get())) {
      return new Shape.Ref(id.get(), null);
    }
    Shape unknown = place.inSetting() ? Scalar.VARIABLE : Scalar.ANY;
    return new Shape.Ref(
        id.get(), Symbols.settingValue(node).map(value -> shape(value, place)).orElse(unknown));
  }

  private Shape choice(JsonNode node, Place place) {
    Naming naming = place.naming();
    // The choice keeps a name that the schema gives, so an object in it needs another.
    Place inside =
        new Place(
            place.info(),
            naming.declared()
                ? Naming.of(naming.enclosing(), naming.preferred() + "Value")
                : naming,
            place.callbackNaming(),
            false);
    // Lists go last, so that "one or several" is one type however the schema orders it.
    List<Shape> options =
        node.path("choices")
            .valueStream()
            .map(it -> shape(it, inside))
            .distinct()
            .sorted(Comparator.comparing(Shape.ListOf.class::isInstance))
            .toList();
    return switch (options.size()) {
      case 0 -> symbols.fail(place, "\"choices\" is empty. List the shapes that it may have");
      case 1 -> options.get(0);
      default ->
          new Shape.Choice(
              place.info().namespace(), naming.declared() ? naming.preferred() : null, options);
    };
  }

  private Shape instance(String name, Place place) {
    return WebClass.named(name)
        .<Shape>map(Shape.Web::new)
        .or(() -> symbols.find(place.info().namespace(), name).map(id -> new Shape.Ref(id, null)))
        .orElseGet(
            () ->
                symbols.fail(
                    place,
                    "isInstanceOf \"%s\" is neither a type of the schemas nor a known class."
                            .formatted(name)
                        + " Correct it, or replace it with \"type\": \"any\""));
  }

  private static boolean hasOwnClass(JsonNode node, boolean named) {
    if (node.has("$ref") || node.has("choices") || node.has("isInstanceOf")) {
      return false;
    }
    if (isFunction(node)) {
      return !Place.flag(node, "serializableFunction");
    }
    if (isObject(node)) {
      boolean open = node.has("additionalProperties");
      return !node.path("properties").isEmpty()
          || isHandle(node)
          || (!open && (named || node.has("properties")));
    }
    return node.has("enum") && Place.text(node, "type", "string").equals("string");
  }

  static boolean isFunction(JsonNode node) {
    return Place.text(node, "type", "").equals("function");
  }

  private static boolean isObject(JsonNode node) {
    return Place.text(node, "type", "").equals("object");
  }

  private static boolean isHandle(JsonNode node) {
    return !node.path("functions").isEmpty() || !node.path("events").isEmpty();
  }

  private Body body(String id, JsonNode node, Place place) {
    if (isFunction(node)) {
      return new Body.Callback("accept", members.signature(node, place));
    }
    if (!isObject(node)) {
      return enumeration(node, place);
    }
    if (isHandle(node)) {
      return new Body.Handle(members.parse(id, node, place, false));
    }
    List<Slot> fields = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : node.path("properties").properties()) {
      // Chrome's constructor fills this one in.
      if (!field.getKey().equals("instanceType")) {
        fields.add(slot(field.getValue(), place.property(id, field.getKey(), field.getValue())));
      }
    }
    return new Body.Dictionary(fields, maker(node));
  }

  private static Body.Maker maker(JsonNode node) {
    if (Place.flag(node, "constructor") || node.path("properties").has("instanceType")) {
      return Body.Maker.CONSTRUCTOR;
    }
    return Place.flag(node, "fromChrome") ? Body.Maker.CHROME : Body.Maker.SENDER;
  }

  private static Body enumeration(JsonNode node, Place place) {
    return new Body.Enumeration(
        node.path("enum")
            .valueStream()
            .map(it -> Place.info(place.info(), Place.text(it, "name", it.asString("")), it))
            .toList());
  }
}
