package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.compile.EntryCompiler.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps each script with the digests of the files that went into it. Digests come from content,
 * since a jar can be built again with the same version, size and dates.
 */
record ScriptCache(Path directory, String toolchainDigest) {
  /**
   * What is kept of one script.
   *
   * @param ownClasses those of the files that were the project's own classes, which are compiled
   *     and checked differently from the same bytes in a library
   */
  record Entry(
      String settings, Map<String, String> digests, List<String> ownClasses, Script script) {}

  private static final JsonMapper JSON = JsonMapper.shared();

  Optional<Script> find(Job job) throws IOException {
    Path file = file(job);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(JSON.readValue(Files.readAllBytes(file), Entry.class))
          .filter(entry -> settings(job).equals(entry.settings()))
          .filter(entry -> job.classPath().matches(entry.digests()))
          .filter(entry -> ownClasses(job, entry.digests()).equals(entry.ownClasses()))
          .map(Entry::script);
    } catch (JacksonException e) {
      // Cut short, or from another version of the plugin: compiling again replaces it.
      return Optional.empty();
    }
  }

  void store(Job job, Map<String, String> digests, Script script) throws IOException {
    Entry entry = new Entry(settings(job), digests, ownClasses(job, digests), script);
    Files.createDirectories(directory);
    Files.write(file(job), JSON.writeValueAsBytes(entry));
  }

  private String settings(Job job) {
    return toolchainDigest + " " + job.entry().at() + " " + job.entry().host();
  }

  private static List<String> ownClasses(Job job, Map<String, String> digests) {
    return job.projectClasses().stream()
        .map(ClassPath::fileOf)
        .filter(digests::containsKey)
        .sorted()
        .toList();
  }

  private Path file(Job job) {
    String key = job.entry().className() + "-" + job.mode().name().toLowerCase(Locale.ROOT);
    // Class names may hold letters that the platform's file name encoding lacks.
    return directory.resolve(
        key.replaceAll("[^\\w.-]", "_") + "-" + Integer.toHexString(key.hashCode()) + ".json");
  }
}
