package dev.samovar.schemas.refresh;

import dev.samovar.schemas.refresh.Places.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** Answers questions about {@code $ref}s, which are fully qualified by now. */
final class References {
  private References() {}

  /** The qualified name of every type. */
  static Set<String> types(Map<String, ObjectNode> namespaces) {
    Set<String> types = new HashSet<>();
    namespaces.forEach(
        (name, namespace) ->
            namespace.path("types").forEach(type -> types.add(name + "." + Nodes.name(type))));
    return types;
  }

  /** Whether any other namespace uses a type of {@code target}. */
  static boolean pointInto(String target, Map<String, ObjectNode> namespaces) {
    return Places.of(namespaces).stream()
        .filter(place -> !place.namespace().equals(target))
        .anyMatch(place -> Nodes.text(place.node(), "$ref").startsWith(target + "."));
  }

  /** One problem for each reference that leads nowhere. */
  static List<String> broken(Map<String, ObjectNode> namespaces) {
    Set<String> types = types(namespaces);
    List<String> problems = new ArrayList<>();
    for (Place place : Places.of(namespaces)) {
      String target = Nodes.text(place.node(), "$ref");
      if (!target.isEmpty() && !types.contains(target)) {
        problems.add(
            "%s.json: %s: refers to %s, which is not a public type; add a correction"
                .formatted(place.namespace(), place.path(), target));
      }
    }
    return problems;
  }
}
