package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Keeps each script with the digests of the files that went into it. */
record ScriptCache(Path directory) {
  record Entry(String settings, Map<String, String> digests, Script script) {}

  private static final JsonMapper JSON = JsonMapper.shared();

  Optional<Script> find(String key, String settings, ClassPath classPath) throws IOException {
    Path file = file(key);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), Entry.class))
          .filter(entry -> settings.equals(entry.settings()) && classPath.matches(entry.digests()))
          .map(Entry::script);
    } catch (JacksonException e) {
      // Cut short, or from another version of the plugin: compiling again replaces it.
      return Optional.empty();
    }
  }

  void store(String key, Entry entry) throws IOException {
    Files.createDirectories(directory);
    Files.write(file(key), JSON.writeValueAsBytes(entry));
  }

  private Path file(String key) {
    // Class names may hold letters that the platform's file name encoding lacks.
    return directory.resolve(
        key.replaceAll("[^\\w.-]", "_") + "-" + Integer.toHexString(key.hashCode()) + ".json");
  }
}
