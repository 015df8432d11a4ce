package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Problems;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.parse.SchemaFiles.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** The types that the schemas name, known before parsing, and the declarations parsed so far. */
final class Symbols {
  final Problems problems;
  final List<Declaration> declarations = new ArrayList<>();
  private final Set<String> types = new HashSet<>();
  private final Set<String> settings = new HashSet<>();
  private final Set<String> inlineIds = new HashSet<>();

  Symbols(List<Source> sources, Problems problems) {
    this.problems = problems;
    for (Source source : sources) {
      String namespace = source.namespace().path("namespace").asString();
      for (JsonNode type : source.namespace().path("types")) {
        types.add(namespace + "." + typeName(namespace, type));
      }
    }
    for (Source source : sources) {
      findSettings(source.namespace().path("namespace").asString(), source.namespace());
    }
  }

  /** The browser's own copies of the schemas qualify each id; the sources do not. */
  static String typeName(String namespace, JsonNode type) {
    String id = Place.text(type, "id", "");
    return id.startsWith(namespace + ".") ? id.substring(namespace.length() + 1) : id;
  }

  /** Returns the schema of the value, if the property is a setting. */
  static Optional<JsonNode> settingValue(JsonNode property) {
    return Optional.of(property.path("value").path(1)).filter(JsonNode::isObject);
  }

  private void findSettings(String namespace, JsonNode owner) {
    for (JsonNode property : owner.path("properties")) {
      if (settingValue(property).isPresent()) {
        find(namespace, Place.text(property, "$ref", "")).ifPresent(settings::add);
      }
      findSettings(namespace, property);
    }
  }

  /** Returns the id of the type that a reference from the namespace means. */
  Optional<String> find(String namespace, String reference) {
    String local = namespace + "." + reference;
    return Optional.of(types.contains(local) ? local : reference).filter(types::contains);
  }

  /** Returns whether some property gives this type a value type. */
  boolean isSetting(String id) {
    return settings.contains(id);
  }

  /** Returns an id for a type written inline. Its members need one before it is complete. */
  String inlineId(Info info) {
    int number = 1;
    while (!inlineIds.add(info.path() + "#" + number)) {
      number++;
    }
    return info.path() + "#" + number;
  }

  Shape.Ref inline(Info info, Naming naming, Body body) {
    return declare(inlineId(info), info.ofInlineType(), naming, body);
  }

  Shape.Ref declare(String id, Info info, Naming naming, Body body) {
    Declaration declaration = new Declaration(id, info, naming, body);
    declarations.add(declaration);
    return new Shape.Ref(id, declaration.isGeneric() ? Shape.Scalar.VARIABLE : null);
  }

  /** Notes a problem, and returns a stand-in that lets parsing go on but is never written. */
  Shape fail(Place place, String message) {
    problems.add(place.info(), message);
    return Shape.Scalar.ANY;
  }
}
