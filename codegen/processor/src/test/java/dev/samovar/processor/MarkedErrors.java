package dev.samovar.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** In an example, a {@code //!} comment gives the error that the line before it must get. */
public final class MarkedErrors {
  private MarkedErrors() {}

  /** Compiles a source whose first type is {@code Example}, and expects exactly those errors. */
  public static void expect(Path folder, String source) {
    List<String> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).strip().startsWith("//! ")) {
        expected.add("Example.java:" + i + ": " + lines.get(i).strip().substring(4));
      }
    }
    assertThat(expected).isNotEmpty();
    assertThat(Compilation.of(folder, source).errors())
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
