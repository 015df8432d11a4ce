package dev.samovar.tests.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** An input with the verdict that it must get. */
record Example(String type, String input, String verdict) {
  static List<Example> all() {
    List<String> lines =
        resource("examples.txt")
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      String[] question = lines.get(i).split(" ", 2);
      examples.add(new Example(question[0], question[1], lines.get(i + 1).strip()));
    }
    return examples;
  }

  /** Takes the JVM's verdict as the right one. */
  static Example asOnTheJvm(String type, String input) {
    return new Example(type, input, Verdicts.of(type, input));
  }

  static String resource(String path) {
    try (InputStream in = Example.class.getClassLoader().getResourceAsStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
