package dev.samovar.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles generated sources against the sources of the hand-written core. */
final class Javac {
  private static final Path CORE = Path.of("../../chrome-bindings/src/main/java");

  private Javac() {}

  /** Returns all that javac says, with every lint and the checks of Javadoc on. */
  static String complaints(Path sources, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-implicit:none",
                "-Xlint:all,-path",
                "-Xdoclint:all,-missing",
                "-classpath",
                System.getProperty("java.class.path"),
                "-sourcepath",
                CORE.toString(),
                "-d",
                classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new));
    return said.toString(UTF_8);
  }
}
