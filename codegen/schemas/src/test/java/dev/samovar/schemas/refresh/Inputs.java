package dev.samovar.schemas.refresh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The inputs and the output folder of one refresh, which a test changes and runs again. */
final class Inputs {
  final Path browser;
  final Path declarations;
  final Path corrections;
  final Path schemas;

  /** What a run printed, and its exit status. */
  record Run(int status, List<String> out, List<String> err) {}

  Inputs(Path folder) throws IOException {
    browser = folder.resolve("chromium");
    declarations = Files.createDirectory(folder.resolve("chrome-types")).resolve("no-browser.d.ts");
    corrections = Files.writeString(folder.resolve("corrections.json"), "[]");
    schemas = folder.resolve("schemas");
    embed("{'namespace':'teaPrivate'}");
    declare("export function pour(): void;");
  }

  /** Writes a binary that holds the schemas among other bytes. They have ' for ". */
  void embed(String... embedded) throws IOException {
    Files.writeString(
        browser,
        "\177ELF\0{not a schema}\0"
            + String.join("\0", embedded).replace('\'', '"').replaceAll("\\s", "")
            + "\0");
  }

  /** Declares the members of the namespace {@code tea}. They start on line 3. */
  void declare(String members) throws IOException {
    Files.writeString(
        declarations,
        "declare namespace chrome {\nexport namespace tea {\n" + members + "\n}\n}\n");
  }

  void correct(String at, String patch) throws IOException {
    Files.writeString(
        corrections,
        "[{'why': 'A test', 'at': ['%s'], 'patch': %s}]".formatted(at, patch).replace('\'', '"'));
  }

  Run refresh() {
    return run(
        List.of(
            browser.toString(),
            declarations.getParent().toString(),
            corrections.toString(),
            schemas.toString()));
  }

  static Run run(List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Refresh.run(
            arguments, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Run(
        status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }
}
