package dev.samovar.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * In an example, a {@code //!} comment gives an error that the last line of code before it must
 * get. A {@code //?} comment does so for a warning of an unchecked constraint.
 */
public final class MarkedErrors {
  private MarkedErrors() {}

  /** Compiles a source whose first type is {@code Example}, and expects exactly those errors. */
  public static void expect(Path folder, String source) {
    expect(Compilation.in(folder), source);
  }

  /** Does the same in a prepared compilation. With warnings alone, it must succeed. */
  public static void expect(Compilation compilation, String source) {
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    int codeLine = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("//! ") || line.startsWith("//? ")) {
        String name = line.startsWith("//?") ? "[unchecked-constraint] " : "";
        expected.add("Example.java:" + codeLine + ": " + name + line.substring(4));
      } else {
        codeLine = i + 1;
      }
    }
    assertThat(expected).isNotEmpty();
    assertThat(compilation.compile(source).errors()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(compilation.succeeded()).isEqualTo(!source.contains("//! "));
  }
}
