package dev.samovar.schemas.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a refresh says of each fault in its inputs. It never writes anything then. */
class RefreshErrorsTest {
  private Inputs inputs;

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    inputs = new Inputs(folder);
  }

  @Test
  void aCorrectionThatMatchesNothing() throws IOException {
    inputs.correct("tea.spill", "{'since': 100}");
    assertProblems(inputs.corrections + ": tea.spill: matches nothing; mend the path or remove it");
  }

  @Test
  void aCorrectionThatChangesNothing() throws IOException {
    inputs.correct("tea.pour", "{'type': 'function'}");
    assertProblems(inputs.corrections + ": tea.pour: changes nothing; remove it");
  }

  @Test
  void aCorrectionWithAMisspeltKey() throws IOException {
    inputs.correct("tea.pour", "{'snice': 100}");
    assertProblems(
        "tea.json: /0/functions/0: property 'snice' is not defined in the schema and the schema does not allow additional properties");
  }

  @Test
  void aCorrectionWithoutAReason() throws IOException {
    Files.writeString(inputs.corrections, "[{\"at\": [\"tea\"], \"patch\": {\"since\": 100}}]");
    assertProblems(inputs.corrections + ": /0: required property 'why' not found");
  }

  @Test
  void correctionsThatAreNotJsonOrNotUtf8() throws IOException {
    Files.writeString(inputs.corrections, "[\n{\"why\": 1, \"why\": 2}]");
    assertProblems(inputs.corrections + ":2: malformed JSON: Duplicate Object property \"why\"");
    Files.write(inputs.corrections, new byte[] {(byte) 0xff, (byte) 0xfe, '[', 0, ']', 0});
    assertProblems(inputs.corrections + ": not UTF-8 text; save it as UTF-8");
  }

  @Test
  void aReferenceToATypeThatIsNotPublic() throws IOException {
    inputs.declare("export function pour(cup: teaPrivate.Cup): void;");
    assertProblems(
        "tea.json: tea.pour.cup: refers to teaPrivate.Cup, which is not a public type; add a correction");
  }

  @Test
  void everyDeclarationThatCannotBeRead() throws IOException {
    inputs.declare(
        "export enum Blend { GREEN }\nexport function pour(): void;\nexport type Pair = [string, number];");
    assertProblems(
        inputs.declarations + ":3: tea: expected a type, function or constant but found 'enum'",
        inputs.declarations + ":5: tea: expected a tuple of one item type but found ']'");
  }

  @Test
  void declarationsOfSomethingElse() throws IOException {
    Files.writeString(inputs.declarations, "declare const tea: string;");
    assertProblems(inputs.declarations + ": declares no namespace under chrome");
  }

  @Test
  void aFileThatIsNoBrowser() throws IOException {
    inputs.embed();
    assertProblems(
        inputs.browser
            + ": holds no extension API schemas; give the main binary of Chromium for Linux");
    Files.writeString(inputs.browser, "#!/bin/sh\n");
    assertProblems(
        inputs.browser + ": is a launcher script; give the path of the binary that it starts");
    inputs.embed("{'namespace':'tea',");
    assertProblems(inputs.browser + ": tea: the embedded schema is not valid JSON");
  }

  @Test
  void allMissingInputsTogether() throws IOException {
    for (Path file : List.of(inputs.browser, inputs.declarations, inputs.corrections)) {
      Files.delete(file);
    }
    assertProblems(
        inputs.browser + ": no such file; give the path of a Chromium binary",
        inputs.declarations + ": no such file; install chrome-types with npm ci in tools",
        inputs.corrections + ": no such file");
  }

  @Test
  void aStrangeFileInTheOutputFolderIsNotDeleted() throws IOException {
    Path strange =
        Files.writeString(Files.createDirectory(inputs.schemas).resolve("package.json"), "{}");
    assertProblems(strange + ": is not the schema of that namespace; move it away");
    assertThat(strange).exists();
  }

  @Test
  void tooFewArguments() {
    Inputs.Run run = Inputs.run(List.of("chromium"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .containsExactly(
            "Usage: Refresh <Chromium binary> <chrome-types folder> <corrections file> <schema folder>");
  }

  private void assertProblems(String... problems) {
    Inputs.Run run = inputs.refresh();
    assertThat(run.err()).containsExactly(problems);
    assertThat(run.status()).isEqualTo(1);
    assertThat(inputs.schemas.resolve("tea.json")).doesNotExist();
  }
}
