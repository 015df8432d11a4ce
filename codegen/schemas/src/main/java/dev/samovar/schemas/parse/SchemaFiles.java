package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Problems;
import dev.samovar.schemas.model.SchemaException;
import dev.samovar.schemas.refresh.MetaSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Finds the schema files of a folder and reads them as JSON with comments. */
public final class SchemaFiles {
  private SchemaFiles() {}

  /** One namespace, and the name of the file that holds it. */
  record Source(String file, JsonNode namespace) {}

  /** Returns the folder's {@code .json} files, sorted. Hidden ones are an editor's or macOS's. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new SchemaException(folder + " is not a folder. Name the folder of schema files.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.json"))
              .filter(file -> !Files.isDirectory(file))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new SchemaException(
            folder + " holds no .json file. Name the folder of schema files.");
      }
      return files;
    }
  }

  static List<Source> read(List<Path> files, Problems problems) {
    JsonMapper mapper =
        JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    List<Source> sources = new ArrayList<>();
    for (Path path : files) {
      String file = path.getFileName().toString();
      try {
        JsonNode root = mapper.readTree(Files.readAllBytes(path));
        MetaSchema.validate(file, root).forEach(problems::add);
        for (JsonNode namespace : root.isArray() ? root : List.of(root)) {
          // The meta-schema has complained of any other.
          if (namespace.path("namespace").isString()) {
            sources.add(new Source(file, namespace));
          }
        }
      } catch (JacksonException e) {
        problems.add(file + ": " + position(e.getLocation()) + "is not JSON: " + reason(e));
      } catch (IOException e) {
        problems.add(file + ": cannot be read: " + e);
      }
    }
    return sources;
  }

  private static String position(@Nullable TokenStreamLocation at) {
    return at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
  }

  /** Jackson appends advice about its own settings, which the user cannot follow. */
  private static String reason(JacksonException e) {
    return e.getOriginalMessage()
        .replaceFirst(
            "(?s)^Trailing token.*", "More follows the value. Put namespaces in one array")
        .replaceFirst("(?s)^Invalid UTF-8.*", "This is not UTF-8. Save the file as UTF-8")
        .replaceFirst("(?s): enable `.*", "")
        .replaceAll("(?s) \\((start marker|for \\w+ starting|bound as).*", "");
  }
}
