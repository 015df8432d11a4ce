package dev.samovar.schemas.refresh;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The folder of committed schemas: {@code <namespace>.json}, each an array of one namespace. */
final class SchemaFolder {
  private static final int WIDTH = 100;

  private final Path folder;

  SchemaFolder(Path folder) {
    this.folder = folder;
  }

  static JsonNode content(ObjectNode namespace) {
    return Nodes.MAPPER.createArrayNode().add(namespace);
  }

  /** What is there now. Any other JSON file is refused, since a refresh deletes stale files. */
  Map<String, ObjectNode> read() {
    Map<String, ObjectNode> namespaces = new TreeMap<>();
    List<String> problems = new ArrayList<>();
    for (Path file : files()) {
      try {
        if (!(Nodes.readJson(file).path(0) instanceof ObjectNode namespace)
            || !file.equals(file(Nodes.text(namespace, "namespace")))) {
          throw new RefreshException(file + ": is not the schema of that namespace; move it away");
        }
        namespaces.put(Nodes.text(namespace, "namespace"), namespace);
      } catch (RefreshException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    RefreshException.throwIfAny(problems);
    return namespaces;
  }

  /** Makes the folder hold exactly these namespaces. */
  void write(Map<String, ObjectNode> namespaces) {
    List<Path> stale = files();
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, ObjectNode> namespace : namespaces.entrySet()) {
        Path file = file(namespace.getKey());
        Files.writeString(file, format(content(namespace.getValue()), "", 0) + "\n");
        stale.remove(file);
      }
      for (Path file : stale) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new RefreshException(folder + ": cannot be written: " + e);
    }
  }

  private Path file(String namespace) {
    return folder.resolve(namespace + ".json");
  }

  private List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*.json")) {
        entries.forEach(files::add);
      } catch (IOException e) {
        throw new RefreshException(folder + ": cannot be read: " + e);
      }
    }
    files.sort(null);
    return files;
  }

  /** Keeps on one line whatever fits there, so that a changed field is one line of a diff. */
  private static String format(JsonNode node, String indent, int column) {
    String line = oneLine(node);
    if (node.isEmpty() || column + line.length() < WIDTH) {
      return line;
    }
    String inner = indent + "  ";
    List<String> lines = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(item -> lines.add(inner + format(item, inner, inner.length())));
    } else {
      node.forEachEntry(
          (key, value) -> {
            String start = inner + label(key);
            lines.add(start + format(value, inner, start.length()));
          });
    }
    return bracket(node, "\n" + String.join(",\n", lines) + "\n" + indent);
  }

  private static String oneLine(JsonNode node) {
    if (node.isValueNode()) {
      return node.toString();
    }
    List<String> parts = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(item -> parts.add(oneLine(item)));
    } else {
      node.forEachEntry((key, value) -> parts.add(label(key) + oneLine(value)));
    }
    return bracket(node, String.join(", ", parts));
  }

  private static String label(String key) {
    return Nodes.MAPPER.stringNode(key) + ": ";
  }

  private static String bracket(JsonNode node, String body) {
    return node.isArray() ? "[" + body + "]" : "{" + body + "}";
  }
}
