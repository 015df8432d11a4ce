package dev.samovar.tests.api;

import dev.samovar.tests.api.Api.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The committed record of one module's API. It may only grow. */
final class SignatureFile {
  private static final String HEADER =
      "# Users rely on each line of this file. bin/update-api adds lines; none may change or go.\n";
  private static final String INDENT = "  ";

  private final Path path;
  private final Map<String, List<String>> recorded = new LinkedHashMap<>();

  /** Fails if the file is missing, so that deleting it is no way around the check. */
  SignatureFile(Path path) throws IOException {
    this.path = path;
    List<String> section = new ArrayList<>();
    for (String line : Files.readAllLines(path)) {
      if (line.startsWith(INDENT)) {
        section.add(line.strip());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        section = recorded.computeIfAbsent(line, name -> new ArrayList<>());
      }
    }
  }

  /** Fails unless the file says exactly what the module offers. */
  void check(Api api) {
    refuseBreaks(api);
    StringBuilder added = new StringBuilder();
    api.sections()
        .forEach(
            (name, lines) ->
                additions(name, lines)
                    .forEach(line -> added.append(report(name, "new", line.text()))));
    if (!added.isEmpty()) {
      throw new AssertionError(
          """
          The public API has grown beyond %s:
          %s
          What is public is kept for ever. If you mean that, run bin/update-api and commit the file.
          """
              .formatted(path.getFileName(), added));
    }
  }

  /** Writes the additions to the file, unless anything in it would change or go. */
  void update(Api api) throws IOException {
    refuseBreaks(api);
    StringBuilder text = new StringBuilder(HEADER);
    api.sections()
        .forEach(
            (name, lines) -> {
              text.append('\n').append(name).append('\n');
              lines.stream()
                  .filter(line -> !line.inherited() || isRecorded(name, line))
                  .forEach(line -> text.append(INDENT).append(line.text()).append('\n'));
            });
    Files.writeString(path, text);
  }

  private void refuseBreaks(Api api) {
    StringBuilder breaks = new StringBuilder();
    recorded.forEach(
        (name, texts) -> {
          List<Line> lines = api.sections().get(name);
          breaks.append(
              lines == null
                  ? "\n" + name + "\n  is gone, or users can no longer reach it\n"
                  : breaks(name, texts, lines));
        });
    if (!breaks.isEmpty()) {
      throw new AssertionError(
          """
          This change breaks programs written against the API in %s:
          %s
          Put back what was there, and add what is new beside it. bin/update-api records no break.
          """
              .formatted(path.getFileName(), breaks));
    }
  }

  private String breaks(String name, List<String> texts, List<Line> lines) {
    StringBuilder breaks = new StringBuilder();
    List<Line> added = new ArrayList<>(additions(name, lines));
    for (String text : texts) {
      if (lines.stream().noneMatch(line -> line.text().equals(text))) {
        Line successor = added.stream().filter(line -> names(text, line)).findFirst().orElse(null);
        if (successor == null) {
          breaks.append(report(name, "removed", text));
        } else {
          added.remove(successor);
          breaks.append(report(name, "was", text)).append("  is now: " + successor.text() + "\n");
        }
      }
    }
    for (Line line : added) {
      if (line.harm() != null) {
        breaks.append(report(name, "new", line.text())).append("  but " + line.harm() + "\n");
      }
    }
    return breaks.toString();
  }

  private static boolean names(String text, Line line) {
    return Pattern.compile("(^| )" + Pattern.quote(line.name()) + "($|[(<:]| [=;])")
        .matcher(text)
        .find();
  }

  private List<Line> additions(String name, List<Line> lines) {
    return lines.stream().filter(line -> !line.inherited() && !isRecorded(name, line)).toList();
  }

  private boolean isRecorded(String name, Line line) {
    return recorded.getOrDefault(name, List.of()).contains(line.text());
  }

  private static String report(String section, String label, String text) {
    return "\n" + section + "\n  " + label + ": " + text + "\n";
  }
}
