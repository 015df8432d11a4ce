package dev.samovar.tests.plugin.manifests;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Generates the JSON files of one small extension, of which about half are faulty. */
final class Extensions {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final List<String> KEYS = Grammar.manifestKeys();

  /** These keys have a language of their own, so they come up more often. */
  private static final List<String> RICH_KEYS =
      List.of(
          "commands",
          "content_scripts",
          "content_security_policy",
          "web_accessible_resources",
          "action",
          "icons");

  private final Random random;
  private final Grammar grammar;
  private final Mutator mutator;
  private final ObjectNode manifest = NODES.objectNode();
  private final Map<String, JsonNode> files = new TreeMap<>();

  private Extensions(Random random) {
    this.random = random;
    this.grammar = new Grammar(random);
    this.mutator = new Mutator(random);
  }

  /** Returns the files by their path. */
  static Map<String, JsonNode> generate(Random random) {
    return new Extensions(random).generate();
  }

  private Map<String, JsonNode> generate() {
    files.put("manifest.json", manifest);
    switch (random.nextInt(20)) {
      case 0, 1, 2, 3, 4 -> addRules();
      case 5, 6, 7 -> addLocales();
      case 8 -> addManagedSchema();
      case 9, 10, 11, 12 -> addKeys(RICH_KEYS, 1);
      default -> addKeys(KEYS, 1 + random.nextInt(3));
    }
    if (manifest.has("declarative_net_request")) {
      files.putIfAbsent("rules.json", NODES.arrayNode());
      addPermission("declarativeNetRequest");
    }
    if (manifest.has("side_panel")) {
      addPermission("sidePanel");
    }
    if (manifest.has("storage")) {
      files.putIfAbsent("schema.json", NODES.objectNode().put("type", "object"));
    }
    return files;
  }

  private void addKeys(List<String> keys, int count) {
    for (int i = 0; i < count; i++) {
      String key = keys.get(random.nextInt(keys.size()));
      manifest.set(grammar.fill(key), grammar.sample("/manifest/" + key));
    }
    perhapsMutated(manifest);
  }

  private void addPermission(String name) {
    if (!manifest.has("permissions") && random.nextInt(20) > 0) {
      boolean optional = random.nextInt(20) == 0;
      manifest.putArray(optional ? "optional_permissions" : "permissions").add(name);
    }
  }

  private void addRules() {
    ArrayNode rules = NODES.arrayNode();
    for (int id = random.nextInt(5) == 0 ? 2 : 1; id > 0; id--) {
      ObjectNode rule = rules.addObject().put("id", id).put("priority", 1);
      rule.set("action", grammar.sample("/action"));
      ObjectNode condition = (ObjectNode) grammar.sample("/condition");
      if (random.nextInt(4) == 0) {
        condition.setAll((ObjectNode) grammar.sample("/condition"));
      }
      rule.set("condition", condition);
    }
    files.put("rules.json", perhapsMutated(rules));
    manifest
        .putObject("declarative_net_request")
        .putArray("rule_resources")
        .addObject()
        .put("id", "tea")
        .put("enabled", random.nextInt(5) > 0)
        .put("path", "rules.json");
  }

  private void addLocales() {
    String locale = grammar.fill("«locale»");
    manifest.put("default_locale", random.nextInt(10) == 0 ? grammar.fill("«locale»") : locale);
    manifest.put("name", random.nextBoolean() ? "__MSG_name__" : grammar.fill("«text»"));
    addKeys(KEYS, random.nextInt(2));
    addMessages(locale);
    if (random.nextBoolean()) {
      addMessages(random.nextBoolean() ? "de" : grammar.fill("«locale»"));
    }
  }

  private void addMessages(String locale) {
    String name = random.nextInt(30) == 0 ? "Messages.json" : "messages.json";
    String path = ("_locales/" + locale + "/" + name).replace("//", "/");
    files.put(path, perhapsMutated(grammar.sample("/messages")));
  }

  private void addManagedSchema() {
    manifest.putObject("storage").put("managed_schema", "schema.json");
    files.put("schema.json", perhapsMutated(grammar.sample("/schema")));
  }

  private JsonNode perhapsMutated(JsonNode json) {
    while (random.nextInt(5) < 2) {
      mutator.mutate(json);
    }
    return json;
  }
}
