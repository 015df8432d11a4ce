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
import java.util.Optional;
import java.util.SortedMap;

/** Turns a folder of schemas in Chromium's JSON format into Java bindings. */
public final class Generator {
  private Generator() {}

  /**
   * Runs the generator, unless its last run had the same input.
   *
   * @param args the folder of schemas and the folder for the sources; optionally {@code --package}
   *     and the package of the bindings; optionally {@code --prose} and the folder of {@code
   *     chrome-types}, whose descriptions go into the Javadoc if it is installed
   * @throws SchemaException if the arguments or the schemas are wrong; nothing is written then
   */
  public static void main(String... args) {
    try {
      System.out.println(run(Options.parse(args)));
    } catch (IOException e) {
      throw new SchemaException("Cannot read the schemas or write the bindings: " + e);
    }
  }

  /** Returns what to tell the user. */
  static String run(Options options) throws IOException {
    List<Path> files = SchemaFiles.list(options.schemas());
    Optional<Path> prose = options.prose().filter(Files::isDirectory);

    List<Path> inputs = new ArrayList<>(files);
    inputs.add(Fingerprint.generator());
    if (prose.isPresent()) {
      inputs.add(prose.get().toRealPath());
    }
    String fingerprint = Fingerprint.of(inputs);
    OutputFolder output = new OutputFolder(options.output(), options.rootPackage());
    if (output.isUpToDate(fingerprint)) {
      return "The bindings in " + options.output() + " are up to date.";
    }
    SortedMap<String, String> sources =
        generate(files, options.rootPackage(), prose.map(Prose::load).orElseGet(Prose::none));
    output.write(sources, fingerprint);
    return "Generated " + sources.size() + " files in " + options.output() + ".";
  }

  /** Returns the text of each source file by its path. */
  static SortedMap<String, String> generate(List<Path> files, String rootPackage, Prose prose) {
    Problems problems = new Problems();
    Api api = Parser.parse(files, problems);
    CheckReferences.run(api, problems);
    problems.check();

    api = DropEventPrototypes.run(api);
    api = PluginsToDictionaries.run(api);
    ClassNames names = new ClassNames(api, rootPackage, problems);

    SortedMap<String, String> sources = Sources.write(api, names, prose, problems);
    problems.check();
    return sources;
  }
}
