package dev.samovar.tests.plugin.manifests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Changes JSON blindly, to reach mistakes that the grammar's author did not think of. */
final class Mutator {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonNode ANY_VALUE =
      JsonMapper.shared()
          .readTree(
              """
              [null, true, false, 0, 1, -1, 2, 1.5, 1000000, 2147483648, "", "a", "true",
               [], [""], ["a"], [1], [{}], [[]], {}, {"a": "b"}, {"a": {}}]
              """);
  private static final String ANY_CHARACTER = " \t\n\0*/\\.,:;?#%@$_-+'\"|()[]{}<>^~=&0Aaé\uFFFF";

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  /** Makes one change somewhere inside an object or array. */
  void mutate(JsonNode root) {
    List<JsonNode> parents = new ArrayList<>();
    collectParents(root, parents);
    if (parents.isEmpty()) {
      return;
    }
    JsonNode parent = pick(parents);
    int index = random.nextInt(parent.size());
    int choice = random.nextInt(8);
    if (parent instanceof ArrayNode array) {
      switch (choice) {
        case 0 -> array.remove(index);
        case 1, 2 -> array.add(array.get(index).deepCopy());
        default -> array.set(index, changed(array.get(index)));
      }
    } else if (parent instanceof ObjectNode object) {
      String key = List.copyOf(object.propertyNames()).get(index);
      switch (choice) {
        case 0, 1 -> object.remove(key);
        case 2 -> object.set(changed(key), object.remove(key));
        default -> object.set(key, changed(object.get(key)));
      }
    }
  }

  private JsonNode changed(JsonNode value) {
    if (value.isString() && random.nextBoolean()) {
      return NODES.stringNode(changed(value.asString()));
    }
    return ANY_VALUE.get(random.nextInt(ANY_VALUE.size())).deepCopy();
  }

  private String changed(String text) {
    int at = random.nextInt(text.length() + 1);
    char any = ANY_CHARACTER.charAt(random.nextInt(ANY_CHARACTER.length()));
    return switch (random.nextInt(6)) {
      case 0 -> text.toUpperCase(Locale.ROOT);
      case 1 -> text.substring(0, at);
      case 2 -> text.substring(0, at) + text.substring(Math.min(at + 1, text.length()));
      default -> text.substring(0, at) + any + text.substring(at);
    };
  }

  /** Lists each container once for every child, so that all values are equally likely to change. */
  private static void collectParents(JsonNode node, List<JsonNode> parents) {
    for (JsonNode child : node) {
      parents.add(node);
      collectParents(child, parents);
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
