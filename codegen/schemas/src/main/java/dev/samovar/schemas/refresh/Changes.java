package dev.samovar.schemas.refresh;

import dev.samovar.schemas.refresh.Places.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Lists what differs between two sets of schemas, one line for each member or fact. */
final class Changes {
  /** Keys whose values are places of their own, and so are compared there. */
  private static final Set<String> CHILDREN =
      Set.of(
          "types",
          "functions",
          "events",
          "properties",
          "enum",
          "items",
          "additionalProperties",
          "choices",
          "returns",
          "returns_async",
          "filters",
          "extraParameters");

  private Changes() {}

  static List<String> between(Map<String, ObjectNode> before, Map<String, ObjectNode> after) {
    Map<String, ObjectNode> old = factsByPath(before);
    Map<String, ObjectNode> current = factsByPath(after);
    List<String> lines = new ArrayList<>();
    onlyIn(current, old).forEach(path -> lines.add("added    " + path));
    onlyIn(old, current).forEach(path -> lines.add("removed  " + path));
    current.forEach(
        (path, facts) -> {
          ObjectNode was = old.get(path);
          if (was != null) {
            differences(was, facts).forEach(line -> lines.add("changed  " + path + ": " + line));
          }
        });
    return lines;
  }

  /** Leaves out the parts of a member that is itself listed. */
  private static List<String> onlyIn(Map<String, ObjectNode> these, Map<String, ObjectNode> those) {
    SortedSet<String> paths = new TreeSet<>(these.keySet());
    paths.removeAll(those.keySet());
    return paths.stream().filter(path -> !hasAncestorIn(paths, path)).toList();
  }

  private static boolean hasAncestorIn(Set<String> paths, String path) {
    for (int i = 0; i < path.length(); i++) {
      if (".[{|".indexOf(path.charAt(i)) >= 0 && paths.contains(path.substring(0, i))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> differences(ObjectNode before, ObjectNode after) {
    SortedSet<String> keys = new TreeSet<>(before.propertyNames());
    keys.addAll(after.propertyNames());
    return keys.stream()
        .filter(key -> !show(before.path(key)).equals(show(after.path(key))))
        .map(key -> key + " " + show(before.path(key)) + " -> " + show(after.path(key)))
        .toList();
  }

  private static String show(JsonNode value) {
    return value.isMissingNode() ? "none" : value.toString();
  }

  private static Map<String, ObjectNode> factsByPath(Map<String, ObjectNode> namespaces) {
    Map<String, ObjectNode> facts = new TreeMap<>();
    for (Place place : Places.of(namespaces)) {
      ObjectNode own = Nodes.object().setAll(place.node()).without(CHILDREN);
      if (own.has("parameters")) {
        // Their order matters to callers, so it counts as a fact of the function.
        ArrayNode names = own.putArray("parameters");
        place.node().path("parameters").forEach(parameter -> names.add(Nodes.name(parameter)));
      }
      facts.put(place.path(), own);
    }
    return facts;
  }
}
