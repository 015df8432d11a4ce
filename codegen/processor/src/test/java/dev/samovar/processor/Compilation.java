package dev.samovar.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac with our processors, as a user's build would do it. */
public final class Compilation {
  private static final Pattern TYPE = Pattern.compile("(?:record|enum|class|interface) (\\w+)");
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, because opening the class path's jars takes most of a small compilation's time. */
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

  private final Path folder;
  private final List<Path> libraries = new ArrayList<>();
  private final List<String> options =
      new ArrayList<>(List.of("-Xlint:all,-processing,-path,-auxiliaryclass"));
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private List<Processor> processors;
  private ClassLoader loader;
  private boolean succeeded;
  private String hiddenJar;

  private Compilation(Path folder) {
    this.folder = folder;
  }

  /** Compiles sources into a folder. Each file is named after its first type. */
  public static Compilation of(Path folder, String... sources) {
    return in(folder).compile(sources);
  }

  /** Prepares a compilation. Classes that an earlier one left in the folder are visible. */
  public static Compilation in(Path folder) {
    return new Compilation(folder);
  }

  public Compilation dependingOn(Compilation library) {
    libraries.add(library.classes());
    return this;
  }

  /** Leaves a jar, given by a part of its name, off the class path. */
  public Compilation without(String jar) {
    hiddenJar = jar;
    return this;
  }

  public Compilation withOption(String option) {
    options.add(option);
    return this;
  }

  public Compilation withProcessors(Processor... only) {
    processors = List.of(only);
    return this;
  }

  public Compilation compile(String... sources) {
    try {
      List<Path> files = new ArrayList<>();
      for (String source : sources) {
        Matcher type = TYPE.matcher(source);
        assertThat(type.find()).as("a type in %s", source).isTrue();
        Path own = Files.createDirectories(folder.resolve("src" + files.size()));
        files.add(Files.writeString(own.resolve(type.group(1) + ".java"), source));
      }
      List<Path> tools =
          Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
              .filter(entry -> hiddenJar == null || !entry.contains(hiddenJar))
              .map(Path::of)
              .toList();
      List<Path> classPath = new ArrayList<>(libraries);
      classPath.add(Files.createDirectories(classes()));
      classPath.addAll(tools);
      FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes()));
      FILES.setLocationFromPaths(
          StandardLocation.SOURCE_OUTPUT,
          List.of(Files.createDirectories(folder.resolve("generated"))));
      JavaCompiler.CompilationTask task =
          JAVAC.getTask(
              null, FILES, diagnostics, options, null, FILES.getJavaFileObjectsFromPaths(files));
      task.setProcessors(processors != null ? processors : registeredProcessors());
      succeeded = task.call();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Processor> registeredProcessors() {
    return ServiceLoader.load(Processor.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  public boolean succeeded() {
    return succeeded;
  }

  /** Returns the errors, and the warnings too, each as {@code File.java:line: text}. */
  public List<String> errors() {
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() != Diagnostic.Kind.NOTE)
        .map(Compilation::format)
        .toList();
  }

  private static String format(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject source = diagnostic.getSource();
    String file = source == null ? "" : Path.of(source.toUri()).getFileName().toString();
    return file + ":" + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT);
  }

  /** Loads a compiled class, after checking that there were no errors. */
  public Class<?> load(String className) {
    assertThat(errors()).isEmpty();
    try {
      if (loader == null) {
        List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
        for (Path library : libraries) {
          urls.add(library.toUri().toURL());
        }
        loader = new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
      }
      return loader.loadClass(className);
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the text of a resource that a processor wrote. */
  public String resource(String path) {
    try {
      return Files.readString(classes().resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path classes() {
    return folder.resolve("classes");
  }
}
