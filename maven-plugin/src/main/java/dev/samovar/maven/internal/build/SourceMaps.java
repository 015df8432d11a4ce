package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Inlines a source map with the project's Java, since DevTools cannot fetch one for a content
 * script.
 */
final class SourceMaps {
  private SourceMaps() {}

  static String comment(String sourceMap, EntryPoint entry, Places places) throws IOException {
    ObjectNode map = (ObjectNode) JsonMapper.shared().readTree(sourceMap);
    map.put("file", entry.script());
    map.put("sourceRoot", "/java/");
    ArrayNode contents = map.putArray("sourcesContent");
    // DevTools steps over ignored files, and leaves them out of stack traces.
    ArrayNode ignored = map.putArray("ignoreList");
    for (int i = 0; i < map.path("sources").size(); i++) {
      Optional<Path> source = places.source(map.path("sources").get(i).asString());
      if (source.isPresent()) {
        contents.add(new String(Files.readAllBytes(source.get()), StandardCharsets.UTF_8));
      } else {
        contents.addNull();
        ignored.add(i);
      }
    }
    return "\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,"
        + Base64.getEncoder().encodeToString(JsonMapper.shared().writeValueAsBytes(map))
        + "\n";
  }
}
