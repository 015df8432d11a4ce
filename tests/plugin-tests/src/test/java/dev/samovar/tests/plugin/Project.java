package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Chrome;
import dev.samovar.codec.Codec;
import dev.samovar.maven.internal.build.BuildResult;
import dev.samovar.maven.internal.build.BuildSettings;
import dev.samovar.maven.internal.build.ExtensionBuilder;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.manifest.ProjectInfo;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.size.Budgets;
import dev.samovar.storage.Store;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A project in a temporary folder, built in this JVM by the engine behind the goals. */
final class Project {
  /** All on the first line, so that a sample's own first line is line 1. */
  private static final String HEADER =
      "package app; import dev.samovar.chrome.*; import dev.samovar.chrome.tabs.*;"
          + " import dev.samovar.entry.*; import java.util.*; import org.teavm.jso.*;"
          + " import org.teavm.jso.dom.html.*; ";

  final Path folder;
  String version = "1.0";
  Budgets budgets = Budgets.DEFAULT;
  List<String> suppressedChecks = List.of();
  List<String> entryPoints = List.of();
  Path bindings = locationOf(Chrome.class);
  private Path classes;
  private List<Path> storage = List.of();
  private final List<String> uncompiled = new ArrayList<>();

  Project(Path folder) {
    this.folder = folder;
    this.classes = folder.resolve("target/classes");
  }

  /** Takes one entry point from this module. */
  Project withClassesOf(Class<?> entryPoint) {
    classes = Path.of("target/classes");
    entryPoints = List.of(entryPoint.getName());
    return this;
  }

  /** Depends on typed storage as well as on the bindings. */
  Project withStorage() {
    storage = List.of(locationOf(Store.class), locationOf(Codec.class));
    return this;
  }

  /** Adds a source file, named after its first class. */
  Project java(String code) {
    Matcher name = Pattern.compile("class (\\w+)").matcher(code);
    assertThat(name.find()).isTrue();
    String path = "src/main/java/app/" + name.group(1) + ".java";
    write(path, (HEADER + code).getBytes(StandardCharsets.UTF_8));
    uncompiled.add(folder.resolve(path).toString());
    return this;
  }

  /** Makes a class part of a dependency. */
  void moveToLibrary(String simpleName) throws IOException {
    compile();
    String file = "app/" + simpleName + ".class";
    write("library/" + file, Files.readAllBytes(classes.resolve(file)));
    Files.delete(classes.resolve(file));
  }

  Project manifest(String json) {
    return file("manifest.json", json);
  }

  Project file(String path, String text) {
    return file(path, text.getBytes(StandardCharsets.UTF_8));
  }

  Project file(String path, byte[] content) {
    write("src/main/extension/" + path, content);
    return this;
  }

  /** Names a class as a provider of one of TeaVM's services. */
  Project service(String service, String simpleName) {
    write(
        "library/META-INF/services/" + service,
        ("app." + simpleName).getBytes(StandardCharsets.UTF_8));
    return this;
  }

  List<Path> dependencies() {
    return Stream.concat(Stream.of(bindings, folder.resolve("library")), storage.stream()).toList();
  }

  Places places() {
    return new Places(folder, List.of(folder.resolve("src/main/java")));
  }

  BuildResult build(Mode mode) {
    compile();
    try {
      return ExtensionBuilder.build(
          new BuildSettings(
              new ProjectInfo("Tea & Co", version),
              places(),
              classes,
              dependencies(),
              folder.resolve("src/main/extension"),
              folder.resolve("target/extension"),
              folder.resolve("target/samovar"),
              entryPoints,
              suppressedChecks,
              budgets,
              mode));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Builds in the fastest mode, and returns the problems as they are printed. */
  List<String> problems() {
    return printed(build(Mode.DEV).problems());
  }

  /** Leaves out the folders that all places start with. */
  static List<String> printed(List<Problem> problems) {
    return problems.stream()
        .map(problem -> (problem.isError() ? "" : "warning ") + problem)
        .map(text -> text.replaceAll("src/main/(java/app|extension)/", ""))
        .toList();
  }

  String output(String path) {
    try {
      return Files.readString(folder.resolve("target/extension").resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode builtManifest() {
    return json(output("manifest.json"));
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  void compile() {
    if (uncompiled.isEmpty()) {
      return;
    }
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(
            List.of("-g", "-proc:none", "--release", "17", "-encoding", "UTF-8", "-cp", classPath));
    arguments.addAll(List.of("-d", classes.toString()));
    arguments.addAll(uncompiled);
    uncompiled.clear();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
  }

  private void write(String path, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.write(folder.resolve(path), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
