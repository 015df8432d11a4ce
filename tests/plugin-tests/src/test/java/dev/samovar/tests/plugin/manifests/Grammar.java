package dev.samovar.tests.plugin.manifests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes JSON from the templates in {@code samples.json}. Each {@code «name»} in a template stands
 * for one of that name's alternatives in {@code grammar.json}.
 */
final class Grammar {
  private static final JsonNode SAMPLES = read("samples.json");
  private static final JsonNode ALTERNATIVES = read("grammar.json");
  private static final Pattern NAME = Pattern.compile("«(\\w+)»");
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final Random random;

  Grammar(Random random) {
    this.random = random;
  }

  static List<String> manifestKeys() {
    return List.copyOf(SAMPLES.get("manifest").propertyNames());
  }

  /** Fills in one of the templates at a pointer into the samples. */
  JsonNode sample(String pointer) {
    JsonNode templates = SAMPLES.at(pointer);
    return fill(templates.get(random.nextInt(templates.size())));
  }

  /**
   * Replaces the names in a text. One fault hides all others from the browser's verdict, so the
   * first alternative, which is the correct one, is favoured.
   */
  String fill(String template) {
    return NAME.matcher(template)
        .replaceAll(
            name -> {
              JsonNode all = ALTERNATIVES.get(name.group(1));
              int index = random.nextInt(5) < 3 ? 0 : random.nextInt(all.size());
              return Matcher.quoteReplacement(fill(all.get(index).asString()));
            });
  }

  private JsonNode fill(JsonNode template) {
    if (template.isObject()) {
      ObjectNode filled = NODES.objectNode();
      template.forEachEntry((key, value) -> filled.set(fill(key), fill(value)));
      return filled;
    }
    if (template.isArray()) {
      return NODES.arrayNode().addAll(template.valueStream().map(this::fill).toList());
    }
    return template.isString() ? NODES.stringNode(fill(template.asString())) : template;
  }

  private static JsonNode read(String resource) {
    try (InputStream in = Grammar.class.getResourceAsStream(resource)) {
      return JsonMapper.shared().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
