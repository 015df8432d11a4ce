package dev.samovar.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.schemas.parse.SchemaFiles;
import dev.samovar.schemas.refresh.Prose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code .json} in {@code src/test/golden} shows one construct, and the {@code .txt} beside it
 * what it becomes. To renew them: {@code mvn -pl codegen/schemas test -Dgolden.renew}.
 */
class GoldenTest {
  private static final Path GOLDEN = Path.of("src/test/golden");

  static Stream<String> constructs() throws IOException {
    return SchemaFiles.list(GOLDEN).stream()
        .map(file -> file.getFileName().toString().replace(".json", ""));
  }

  @ParameterizedTest
  @MethodSource("constructs")
  void theOutputIsAsRecorded(String construct) throws IOException {
    StringBuilder output = new StringBuilder();
    generate(construct, "example")
        .forEach(
            (path, text) -> {
              // Every construct has these, and one golden file is enough to show them.
              if (construct.equals("namespace")
                  || !path.matches(".*/(Chrome|package-info)\\.java")) {
                output.append("==== ").append(path).append('\n').append(text);
              }
            });
    Path expected = GOLDEN.resolve(construct + ".txt");
    if (Boolean.getBoolean("golden.renew")) {
      Files.writeString(expected, output);
    }
    assertThat(output.toString()).isEqualToNormalizingNewlines(Files.readString(expected));
  }

  @Test
  void allOfItCompilesWithoutAWarning(@TempDir Path sources, @TempDir Path classes)
      throws IOException {
    for (String construct : constructs().toList()) {
      String root = construct.replace("-", "");
      new OutputFolder(sources, root).write(generate(construct, root), "");
    }
    assertThat(Javac.complaints(sources, classes)).isEmpty();
    assertThat(classes.resolve("events/tea/TeaApi.class")).exists();
  }

  private static Map<String, String> generate(String construct, String root) {
    return Generator.generate(List.of(GOLDEN.resolve(construct + ".json")), root, Prose.none());
  }
}
