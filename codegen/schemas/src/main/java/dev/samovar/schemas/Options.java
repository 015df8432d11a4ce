package dev.samovar.schemas;

import dev.samovar.schemas.model.SchemaException;
import dev.samovar.schemas.pass.ClassNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/**
 * The generator's command line.
 *
 * @param schemas the folder of schema files
 * @param output the root of the Java sources
 * @param rootPackage the package of the class {@code Chrome}, under which each namespace has its
 *     own
 * @param prose where {@code chrome-types} may be installed
 */
record Options(Path schemas, Path output, String rootPackage, Optional<Path> prose) {
  private static final String USAGE =
      "Usage: Generator <schema folder> <output folder> [--package <name>]"
          + " [--prose <chrome-types folder>]";

  static Options parse(String... args) {
    // Maven passes null for a property that is not set.
    Iterator<String> rest = Arrays.stream(args).map(it -> Objects.toString(it, "")).iterator();
    List<Path> folders = new ArrayList<>();
    String rootPackage = ClassNames.ROOT;
    Optional<Path> prose = Optional.empty();
    while (rest.hasNext()) {
      String argument = rest.next();
      if (argument.equals("--package") && rest.hasNext()) {
        rootPackage = rest.next();
      } else if (argument.equals("--prose") && rest.hasNext()) {
        prose = Optional.of(Path.of(rest.next()));
      } else if (argument.isEmpty() || argument.startsWith("--")) {
        throw new SchemaException(USAGE);
      } else {
        folders.add(Path.of(argument));
      }
    }
    if (folders.size() != 2) {
      throw new SchemaException(USAGE);
    }
    if (!SourceVersion.isName(rootPackage)) {
      throw new SchemaException(
          "\"" + rootPackage + "\" is not a Java package. Give a name such as com.example.chrome.");
    }
    return new Options(folders.get(0), folders.get(1), rootPackage, prose);
  }
}
