package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of the extension being built, by their path in it. It starts as the project's folder.
 */
public final class ExtensionFiles {
  /** What editors, file managers and version control leave behind. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)(.*/)?(\\.[^/]*|__MACOSX|Thumbs\\.db|desktop\\.ini|[^/]*(~|\\.swp|___jb_\\w+___)|#[^/]*#)(/.*)?");

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Path folder;
  private final Places places;
  private final Problems problems;

  /** Reads a folder, which need not exist. */
  public ExtensionFiles(Path folder, Places places, Problems problems) throws IOException {
    this.folder = folder;
    this.places = places;
    this.problems = problems;
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String path = folder.relativize(file).toString().replace('\\', '/');
        if (!LITTER.matcher(path).matches()) {
          files.put(path, Files.readAllBytes(file));
        }
      }
    }
  }

  /** Returns all files, in order of path. */
  public SortedMap<String, byte[]> all() {
    return Collections.unmodifiableSortedMap(files);
  }

  /** Returns whether there is a file at this path. */
  public boolean has(String path) {
    return files.containsKey(path);
  }

  /** Returns whether the file at this path has no content. */
  boolean isEmpty(String path) {
    return files.getOrDefault(path, new byte[0]).length == 0;
  }

  /** Adds or replaces a file. */
  public void put(String path, byte[] content) {
    files.put(path, content);
  }

  /** Adds or replaces a text file. */
  public void put(String path, String text) {
    put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns where the file at this path is, or would be, in the project. */
  public String place(String path) {
    return places.of(folder) + "/" + path;
  }

  /** Returns a file's text; nothing if it is absent, or after reporting that it is not Unicode. */
  public Optional<String> text(String path) {
    return Optional.ofNullable(files.get(path))
        .flatMap(bytes -> Unicode.decode(bytes, place(path), problems));
  }

  /**
   * Returns a file's JSON; nothing if it is absent, or after reporting why it is not JSON. The file
   * becomes plain UTF-8 JSON, which is all that Chrome and the Web Store read everywhere.
   */
  Optional<JsonFile> json(String path) {
    return json(path, problems);
  }

  /** Reads a file's JSON, and reports its faults to another collector. */
  Optional<JsonFile> json(String path, Problems faults) {
    Optional<JsonFile> json =
        Optional.ofNullable(files.get(path))
            .flatMap(bytes -> Unicode.decode(bytes, place(path), faults))
            .flatMap(text -> JsonFile.parse(text, place(path), faults));
    json.ifPresent(file -> put(path, file.format()));
    return json;
  }

  /** Reports a reference to a file that is absent, and returns the path of one that is there. */
  Optional<String> require(String path, String place) {
    if (has(path)) {
      return Optional.of(path);
    }
    problems.error(place, missing(path));
    return Optional.empty();
  }

  /** Returns the message for a file that is named but absent. */
  public String missing(String path) {
    String name = "/" + path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String advice =
        files.keySet().stream()
            .filter(other -> ("/" + other).endsWith(name))
            .map(other -> "Did you mean \"" + other + "\"?")
            .findFirst()
            .orElseGet(
                () ->
                    Spelling.suggest(
                        path,
                        files.keySet(),
                        "Add it to " + places.of(folder) + ", or correct the path."));
    return "The extension has no file \"" + path + "\". " + advice;
  }
}
