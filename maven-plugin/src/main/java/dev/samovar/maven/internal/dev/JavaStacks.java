package dev.samovar.maven.internal.dev;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;

/** Rewrites the browser's stack traces as lines of the project's Java. */
final class JavaStacks {
  private static final Pattern FRAME =
      Pattern.compile("\\s+at .*?chrome-extension://[a-p]{32}/([^:]+):(\\d{1,9}):(\\d{1,9})\\)?");

  private final Path extension;
  private final Map<String, SourceMap> maps = new ConcurrentHashMap<>();

  JavaStacks(Path extension) {
    this.extension = extension;
  }

  /** Leaves out the libraries' frames, unless the text has no others. */
  String translate(String text) {
    List<String> lines = new ArrayList<>();
    boolean found = false;
    for (String line : text.lines().toList()) {
      Optional<String> place = place(line);
      found |= place.isPresent();
      if (place.isPresent()) {
        lines.add("    at " + place.get());
      } else if (!line.startsWith("    at ")) {
        lines.add(line);
      }
    }
    return found ? String.join("\n", lines) : text;
  }

  /** To be called when the scripts have changed. */
  void forget() {
    maps.clear();
  }

  private Optional<String> place(String line) {
    Matcher frame = FRAME.matcher(line);
    return frame.matches()
        ? maps.computeIfAbsent(frame.group(1), this::read)
            .find(Integer.parseInt(frame.group(2)), Integer.parseInt(frame.group(3)))
        : Optional.empty();
  }

  private SourceMap read(String script) {
    try {
      Path file = extension.resolve(script).normalize();
      return new SourceMap(file.startsWith(extension) ? Files.readString(file) : "");
    } catch (IOException | IllegalArgumentException | JacksonException beingWrittenOrNotOurs) {
      return new SourceMap("");
    }
  }
}
