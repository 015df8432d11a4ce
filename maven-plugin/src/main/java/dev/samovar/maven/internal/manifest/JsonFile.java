package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.NumericNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON document that knows the line and column of each value. Comments and trailing commas are
 * allowed.
 */
final class JsonFile {
  static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .nodeFactory(new WholeNumbers())
          .build();

  /** A schema takes {@code 1.0} for an integer, but Chrome would skip a rule with that id. */
  private static final class WholeNumbers extends JsonNodeFactory {
    private static final long serialVersionUID = 1L;

    @Override
    public NumericNode numberNode(double value) {
      return value == (int) value ? numberNode((int) value) : super.numberNode(value);
    }
  }

  /** Chrome also reads a line break inside a string. */
  private static final JsonMapper LENIENT =
      MAPPER.rebuild().enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS).build();

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|.)");

  private final JsonNode root;
  private final String file;
  private final Map<String, String> places = new HashMap<>();

  JsonFile(JsonNode root, String file) {
    this.root = root;
    this.file = file;
  }

  static Optional<JsonFile> parse(String text, String file, Problems problems) {
    try {
      return parse(MAPPER, text, file, problems);
    } catch (JacksonException strict) {
      // A lenient reading takes an unclosed quote far past its line, so the strict error is shown.
      try {
        return parse(LENIENT, withoutHexEscapes(text), file, problems);
      } catch (JacksonException lenient) {
        problems.error(
            strict.getLocation() == null ? file : at(file, strict.getLocation()),
            JsonSyntax.explain(strict));
        return Optional.empty();
      }
    }
  }

  private static Optional<JsonFile> parse(
      JsonMapper mapper, String text, String file, Problems problems) {
    Map<String, String> places = new HashMap<>();
    try (JsonParser parser = mapper.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        places.putIfAbsent(
            parser.streamReadContext().pathAsPointer().toString(),
            at(file, parser.currentTokenLocation()));
      }
    }
    if (places.remove("") == null) {
      problems.error(file, "The file holds no JSON. Fill it in, or delete it.");
      return Optional.empty();
    }
    JsonFile json = new JsonFile(mapper.readTree(text), file);
    json.places.putAll(places);
    return Optional.of(json);
  }

  /** Chrome reads JavaScript's two-digit escapes too. */
  private static String withoutHexEscapes(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null ? escape.group() : "\\u00" + escape.group(1)));
  }

  JsonNode root() {
    return root;
  }

  /** Returns the place of the value at a JSON pointer, or of the nearest value around it. */
  String place(String pointer) {
    for (String at = pointer; !at.isEmpty(); at = at.substring(0, at.lastIndexOf('/'))) {
      String place = places.get(at);
      if (place != null) {
        return place;
      }
    }
    return file;
  }

  /** Returns a copy of this object without some of its keys. */
  JsonFile without(List<String> keys) {
    JsonFile copy = new JsonFile(((ObjectNode) root.deepCopy()).remove(keys), file);
    copy.places.putAll(places);
    return copy;
  }

  /** Notes that a value was added from somewhere else, such as an annotation. */
  void addedFrom(String pointer, String place) {
    places.put(pointer, place);
  }

  /**
   * Returns the strings at pointers, by their own pointer; {@code *} stands for every element or
   * member.
   */
  Map<String, String> strings(String... patterns) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String pattern : patterns) {
      for (String pointer : pointers(pattern)) {
        if (root.at(pointer).isString()) {
          found.put(pointer, root.at(pointer).asString());
        }
      }
    }
    return found;
  }

  /** Returns every string in the document, by its pointer. */
  Map<String, String> allStrings() {
    Map<String, String> found = new LinkedHashMap<>();
    for (String pattern = "/*"; !pointers(pattern).isEmpty(); pattern += "/*") {
      found.putAll(strings(pattern));
    }
    return found;
  }

  /** Returns the text to write, the same on every operating system. */
  String format() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    return MAPPER.writer().with(printer).writeValueAsString(root) + "\n";
  }

  static String child(String pointer, Object name) {
    return pointer + "/" + name.toString().replace("~", "~0").replace("/", "~1");
  }

  /** Returns the pointers that a pattern stands for; the last steps need not exist. */
  List<String> pointers(String pattern) {
    List<String> pointers = List.of("");
    for (String step : pattern.substring(1).split("/", -1)) {
      List<String> next = new ArrayList<>();
      for (String pointer : pointers) {
        JsonNode node = root.at(pointer);
        if (!step.equals("*")) {
          next.add(pointer + "/" + step);
        } else if (node.isObject()) {
          node.propertyNames().forEach(name -> next.add(child(pointer, name)));
        } else {
          for (int i = 0; i < node.size(); i++) {
            next.add(child(pointer, i));
          }
        }
      }
      pointers = next;
    }
    return pointers;
  }

  private static String at(String file, TokenStreamLocation location) {
    return file + ":" + location.getLineNr() + ":" + location.getColumnNr();
  }
}
