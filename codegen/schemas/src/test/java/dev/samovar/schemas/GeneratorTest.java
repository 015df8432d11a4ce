package dev.samovar.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generator as a command, on a folder of its user's. */
class GeneratorTest {
  private static final String TEA =
      """
      // Copyright, as each of Chromium's files has it.
      [{
        "namespace": "tea", /* with a key that we do not use */ "compiler_options": {},
        "description": "Чай",
        "functions": [{"name": "pour"},]
      }]
      """;

  @TempDir Path schemas;
  @TempDir Path output;

  @Test
  void aFolderWithCommentsGivesBindingsInTheNamedPackage(@TempDir Path classes) throws IOException {
    Files.writeString(schemas.resolve("tea.json"), TEA);
    Files.writeString(schemas.resolve("README.md"), "Not a schema");
    Files.writeString(schemas.resolve("._tea.json"), "What macOS leaves on a memory stick");
    assertThat(run()).isEqualTo("Generated 3 files in " + output + ".");
    assertThat(api()).content(UTF_8).contains("package my.api.tea;", "public void pour()");
    assertThat(Javac.complaints(output, classes)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) throws IOException {
    Files.writeString(
        schemas.resolve("tea.json"),
        "\uFEFF" + TEA.replace("\n", "\r\n"),
        Charset.forName(encoding));
    run();
    assertThat(api()).content(UTF_8).contains(" * Чай\n").doesNotContain("\r");
  }

  @Test
  void aSecondRunTouchesOnlyWhatChanged() throws IOException {
    Files.writeString(schemas.resolve("tea.json"), TEA);
    Files.writeString(schemas.resolve("jam.json"), TEA.replace("tea", "jam"));
    run();
    assertThat(run()).isEqualTo("The bindings in " + output + " are up to date.");

    Files.setLastModifiedTime(api(), FileTime.fromMillis(0));
    Path own = Files.writeString(output.resolve("my/api/Own.java"), "class Own {}");
    Files.delete(schemas.resolve("jam.json"));
    run();
    assertThat(Files.getLastModifiedTime(api()).toMillis()).isZero();
    assertThat(output.resolve("my/api/jam/JamApi.java")).doesNotExist();
    assertThat(own).exists();
  }

  @Test
  void aDeletedFileIsWrittenAgain() throws IOException {
    Files.writeString(schemas.resolve("tea.json"), TEA);
    run();
    Files.delete(api());
    run();
    assertThat(api()).exists();
  }

  @Test
  void aHandWrittenFileIsNeverOverwritten() throws IOException {
    Files.writeString(schemas.resolve("tea.json"), TEA);
    Files.createDirectories(api().getParent());
    Files.writeString(api(), "class TeaApi {}");
    assertThatThrownBy(this::run)
        .hasMessage(
            api() + " was not generated, and would be overwritten. Name another output folder.");
    assertThat(api()).hasContent("class TeaApi {}");
  }

  @Test
  void wrongFoldersAreNamed() throws IOException {
    assertThatThrownBy(this::run)
        .hasMessage(schemas + " holds no .json file. Name the folder of schema files.");
    String file = Files.writeString(schemas.resolve("tea.json"), TEA).toString();
    assertThatThrownBy(() -> Generator.main(file, output.toString()))
        .hasMessage(file + " is not a folder. Name the folder of schema files.");
    assertThatThrownBy(() -> Generator.main(schemas.toString(), file))
        .hasMessage(file + " is a file. Name a folder for the Java sources.");
  }

  @Test
  void wrongArgumentsAreExplained() {
    String usage =
        "Usage: Generator <schema folder> <output folder> [--package <name>] [--prose <chrome-types folder>]";
    assertThatThrownBy(() -> Generator.main("in")).hasMessage(usage);
    assertThatThrownBy(() -> Generator.main("in", null)).hasMessage(usage);
    assertThatThrownBy(() -> Generator.main("in", "out", "--package")).hasMessage(usage);
    assertThatThrownBy(() -> Generator.main("in", "out", "--package", "my.new"))
        .hasMessage("\"my.new\" is not a Java package. Give a name such as com.example.chrome.");
  }

  private Path api() {
    return output.resolve("my/api/tea/TeaApi.java");
  }

  private String run() throws IOException {
    return Generator.run(
        Options.parse(schemas.toString(), output.toString(), "--package", "my.api"));
  }
}
