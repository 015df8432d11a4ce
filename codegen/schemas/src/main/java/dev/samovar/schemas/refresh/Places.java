package dev.samovar.schemas.refresh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gives every node of a schema the path by which corrections, prose and messages name it.
 *
 * <p>Names are joined by dots ({@code tabs.query.queryInfo.active}), and a function's result is
 * {@code return}. An array's items end in {@code []}, a map's or setting's values in <code>{}
 * </code> and a choice in {@code |0}; the fields of these carry no such mark.
 */
final class Places {
  private static final List<String> NAMED_LISTS =
      List.of("types", "functions", "events", "parameters", "filters", "extraParameters", "enum");

  record Place(String namespace, String path, ObjectNode node) {}

  private final List<Place> places = new ArrayList<>();
  private final String namespace;

  private Places(String namespace) {
    this.namespace = namespace;
  }

  /** Every node, parents first. */
  static List<Place> of(Map<String, ObjectNode> namespaces) {
    List<Place> all = new ArrayList<>();
    namespaces.forEach(
        (name, namespace) -> {
          Places walk = new Places(name);
          walk.visit(name, "", namespace);
          all.addAll(walk.places);
        });
    return all;
  }

  private void visit(String path, String mark, JsonNode value) {
    if (!(value instanceof ObjectNode node)) {
      return;
    }
    places.add(new Place(namespace, path + mark, node));
    for (String key : NAMED_LISTS) {
      node.path(key).forEach(entry -> visit(path + "." + Nodes.name(entry), "", entry));
    }
    node.path("properties").forEachEntry((name, field) -> visit(path + "." + name, "", field));
    visit(path, mark + "[]", node.path("items"));
    visit(path, mark + "{}", node.path("additionalProperties"));
    visit(path, mark + "{}", node.path("value").path(1));
    for (int i = 0; i < node.path("choices").size(); i++) {
      visit(path, mark + "|" + i, node.path("choices").path(i));
    }
    visit(path + ".return", "", node.path("returns"));
    if (node.get("returns_async") instanceof ObjectNode async) {
      String callback = path + "." + Nodes.name(async);
      if (async.path("parameters").size() == 1 && !node.has("returns")) {
        places.add(new Place(namespace, callback, async));
        visit(path + ".return", "", async.path("parameters").path(0));
      } else {
        visit(callback, "", async);
      }
    }
  }
}
