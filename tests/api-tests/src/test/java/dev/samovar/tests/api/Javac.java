package dev.samovar.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles source text against this module's test class path. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Is shared, because opening the class path's jars takes longer than compiling an example. */
  private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

  private Javac() {}

  /** Compiles into a folder and returns a loader of it. A text may hold several public types. */
  static URLClassLoader compile(List<String> sources, Path output, String... options)
      throws IOException {
    Files.createDirectories(output);
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-d", output.toString()));
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(text -> files.add(file("Source" + files.size(), text)));
    StringWriter log = new StringWriter();
    boolean compiled = COMPILER.getTask(log, FILES, null, all, null, files).call();
    assertThat(compiled).as("%s", log).isTrue();
    return new URLClassLoader(new URL[] {output.toUri().toURL()}, Javac.class.getClassLoader());
  }

  private static JavaFileObject file(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("text:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }
}
