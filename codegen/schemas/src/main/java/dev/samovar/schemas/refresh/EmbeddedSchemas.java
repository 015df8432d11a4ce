package dev.samovar.schemas.refresh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Extracts the schemas that a Chromium binary holds as NUL-delimited JSON strings. */
final class EmbeddedSchemas {
  private static final String MARK = "\"namespace\":\"";

  private EmbeddedSchemas() {}

  /** Reads the binary, or the one that a launcher script stands for, by namespace. */
  static Map<String, JsonNode> read(Path browser) {
    if (!Files.isRegularFile(browser)) {
      throw new RefreshException(browser + ": no such file; give the path of a Chromium binary");
    }
    try {
      return extract(isScript(browser) ? binaryBehind(browser) : browser);
    } catch (IOException e) {
      throw new RefreshException(browser + ": cannot be read: " + e.getMessage());
    }
  }

  private static Map<String, JsonNode> extract(Path binary) throws IOException {
    Map<String, JsonNode> schemas = new TreeMap<>();
    List<String> problems = new ArrayList<>();
    forEachBracedString(
        binary,
        text -> {
          int mark = text.indexOf(MARK);
          if (mark < 0) {
            return;
          }
          try {
            JsonNode schema = Nodes.MAPPER.readTree(text);
            schemas.put(Nodes.text(schema, "namespace"), schema);
          } catch (JacksonException e) {
            String name = text.substring(mark + MARK.length()).split("\"", 2)[0];
            problems.add(binary + ": " + name + ": the embedded schema is not valid JSON");
          }
        });
    RefreshException.throwIfAny(problems);
    if (schemas.isEmpty()) {
      throw new RefreshException(
          binary + ": holds no extension API schemas; give the main binary of Chromium for Linux");
    }
    return schemas;
  }

  private static void forEachBracedString(Path binary, Consumer<String> action) throws IOException {
    ByteArrayOutputStream current = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    byte previous = 0;
    boolean inside = false;
    try (InputStream in = Files.newInputStream(binary)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          byte next = buffer[i];
          if (inside && next == 0) {
            action.accept(current.toString(UTF_8));
            current.reset();
            inside = false;
          } else if (inside || (previous == 0 && next == '{')) {
            current.write(next);
            inside = true;
          }
          previous = next;
        }
      }
    }
  }

  private static boolean isScript(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(2), new byte[] {'#', '!'});
    }
  }

  /** Looks where Debian, Fedora and Google's own packages keep the binary. */
  private static Path binaryBehind(Path launcher) throws IOException {
    Path script = launcher.toRealPath();
    String name = script.getFileName().toString();
    List<Path> candidates =
        Stream.of("../lib/%1$s/%1$s", "../lib64/%1$s/%1$s", "chrome", "chromium-browser")
            .map(place -> script.resolveSibling(place.formatted(name)).normalize())
            .toList();
    for (Path candidate : candidates) {
      if (Files.isRegularFile(candidate) && !isScript(candidate)) {
        return candidate;
      }
    }
    throw new RefreshException(
        launcher + ": is a launcher script; give the path of the binary that it starts");
  }
}
