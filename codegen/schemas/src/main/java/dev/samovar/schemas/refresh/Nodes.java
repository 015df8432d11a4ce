package dev.samovar.schemas.refresh;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes, reads and searches the JSON trees that every step passes on. */
final class Nodes {
  static final JsonMapper MAPPER =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
  static final JsonNode MISSING = MissingNode.getInstance();

  private Nodes() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ObjectNode typed(String type) {
    return object().put("type", type);
  }

  /** The string under {@code key}, or the empty string. */
  static String text(JsonNode node, String key) {
    return node.path(key).stringValue("");
  }

  /** What a list entry is called: a bare enum value, its name, or its unqualified id. */
  static String name(JsonNode entry) {
    if (entry.isString()) {
      return entry.stringValue();
    }
    String id = text(entry, "id");
    return id.isEmpty() ? text(entry, "name") : id.substring(id.lastIndexOf('.') + 1);
  }

  /** The entry of {@code list} with that name, or the missing node. */
  static JsonNode named(JsonNode list, String name) {
    return list.valueStream().filter(entry -> name(entry).equals(name)).findFirst().orElse(MISSING);
  }

  static String readText(Path file) {
    try {
      String text = Files.readString(file);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (NoSuchFileException e) {
      throw new RefreshException(file + ": no such file");
    } catch (CharacterCodingException e) {
      throw new RefreshException(file + ": not UTF-8 text; save it as UTF-8");
    } catch (IOException e) {
      throw new RefreshException(file + ": cannot be read: " + e.getMessage());
    }
  }

  static JsonNode readJson(Path file) {
    try {
      return MAPPER.readTree(readText(file));
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new RefreshException(file + line + ": malformed JSON: " + e.getOriginalMessage());
    }
  }
}
