package dev.samovar.schemas;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Problems;
import dev.samovar.schemas.model.SchemaException;
import dev.samovar.schemas.parse.Parser;
import dev.samovar.schemas.parse.SchemaFiles;
import dev.samovar.schemas.pass.CheckReferences;
import dev.samovar.schemas.pass.ClassNames;
import dev.samovar.schemas.pass.DropEventPrototypes;
import dev.samovar.schemas.pass.PluginsToDictionaries;
import dev.samovar.schemas.refresh.Prose;
import dev.samovar.schemas.write.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** Turns a folder of schemas in Chromium's JSON format into Java bindings. */
public final class Generator {
  private Generator() {}

  /**
   * Runs the generator, unless its last run had the same input.
   *
   * @param args the folder of schemas, the folder for the sources, and optionally the folder of
   *     {@code chrome-types}, whose prose goes into the Javadoc if it is installed
   * @throws SchemaException if the arguments or the schemas are wrong; nothing is written then
   * @throws IOException if a file cannot be read or written
   */
  public static void main(String... args) throws IOException {
    if (args.length < 2 || args.length > 3) {
      throw new SchemaException("Usage: SCHEMA_FOLDER OUTPUT_FOLDER [CHROME_TYPES_FOLDER]");
    }
    List<Path> files = SchemaFiles.list(Path.of(args[0]));
    boolean hasProse = args.length == 3 && Files.isDirectory(Path.of(args[2]));

    List<Path> inputs = new ArrayList<>(files);
    inputs.add(Fingerprint.generator());
    if (hasProse) {
      inputs.add(Path.of(args[2]).toRealPath());
    }
    String fingerprint = Fingerprint.of(inputs);
    OutputFolder output = new OutputFolder(Path.of(args[1]));
    if (output.isUpToDate(fingerprint)) {
      System.out.println("The bindings in " + args[1] + " are up to date.");
      return;
    }
    SortedMap<String, String> sources =
        generate(files, hasProse ? Prose.load(Path.of(args[2])) : Prose.none());
    output.write(sources, fingerprint);
    System.out.println("Generated " + sources.size() + " files in " + args[1] + ".");
  }

  /** Returns the text of each source file by its path. */
  static SortedMap<String, String> generate(List<Path> files, Prose prose) {
    Problems problems = new Problems();
    Api api = Parser.parse(files, problems);
    CheckReferences.run(api, problems);
    problems.check();

    api = DropEventPrototypes.run(api);
    api = PluginsToDictionaries.run(api);
    ClassNames names = new ClassNames(api, problems);

    SortedMap<String, String> sources = Sources.write(api, names, prose, problems);
    problems.check();
    return sources;
  }
}
