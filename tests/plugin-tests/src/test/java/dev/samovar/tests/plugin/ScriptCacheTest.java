package dev.samovar.tests.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.compile.Mode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script is compiled again when anything that shaped it has other content, and only then. */
class ScriptCacheTest extends InProject {
  private static final FileTime RELEASED = FileTime.fromMillis(1_700_000_000_000L);
  private static final String WORKER =
      "@ServiceWorker class Worker { static void main() { Async.sleep(1); } }";

  /** A call that samovar-chrome-bindings puts into every script. */
  private static final String IN_BINDINGS = "reportError(";

  private static final String TEAVM_RUNTIME = "org/teavm/backend/javascript/thread.js";
  private static final String IN_TEAVM_RUNTIME = "Another thread is running";

  @Test
  void aRebuiltJarOfSamovarIsNoticedThoughItsNameSizeAndDatesAreTheSame() throws IOException {
    Path released = project.bindings;
    project.java(WORKER).bindings = project.folder.resolve("samovar-chrome-bindings-0.1.0.jar");
    rebuildJar(released, IN_BINDINGS);
    long size = Files.size(project.bindings);
    assertProblems();
    assertThat(project.output("worker.js")).contains(IN_BINDINGS);

    rebuildJar(released, IN_BINDINGS);
    assertThat(project.build(Mode.DEV).compiled()).isEmpty();

    rebuildJar(released, "reportFault(");
    assertThat(project.bindings).hasSize(size);
    assertProblems();
    assertThat(project.output("worker.js")).contains("reportFault(").doesNotContain(IN_BINDINGS);
  }

  @Test
  void aRebuiltFolderOfClassesIsNoticedThoughItsSizesAndDatesAreTheSame() throws IOException {
    project
        .java("class Texts { static String get() { return \"green\"; } }")
        .java("@Popup class Menu { static void main() { Chrome.runtime().getURL(Texts.get()); } }")
        .moveToLibrary("Texts");
    Path texts = project.folder.resolve("library/app/Texts.class");
    Files.setLastModifiedTime(texts, RELEASED);
    assertProblems();

    rebuildFile(texts, replace(Files.readAllBytes(texts), "green", "black"));

    assertProblems();
    assertThat(project.output("popup.js")).contains("\"black\"");
  }

  @Test
  void aClassThatMovesToALibraryIsCompiledAsPartOfThat() throws IOException {
    project
        .java("class Share { static int of(int cups) { return 6 / cups; } }")
        .java("@Popup class Menu { static void main() { Async.sleep(Share.of(2)); } }");
    assertProblems();
    // Only the project's own code gets the check for a division by zero.
    assertThat(project.output("popup.js")).contains("by zero");

    project.moveToLibrary("Share");

    assertProblems();
    assertThat(project.output("popup.js")).doesNotContain("by zero");
  }

  @Test
  void aRebuiltLibraryOfThePluginIsNoticedByARunningBuildAndByTheNext(@TempDir Path rebuilt)
      throws Exception {
    project.java(WORKER).compile();
    rebuildTeaVm(rebuilt, "The first build of TeaVM.");
    try (MavenRun devLoop = new MavenRun(rebuilt)) {
      assertThat(devLoop.build(project)).isEqualTo(1);
      assertThat(project.output("worker.js")).contains("The first build");
      try (MavenRun unchanged = new MavenRun(rebuilt)) {
        assertThat(unchanged.build(project)).isZero();
      }

      rebuildTeaVm(rebuilt, "The later build of TeaVM.");
      assertThat(devLoop.build(project)).isEqualTo(1);
      assertThat(project.output("worker.js")).contains("The later build");
      assertThat(devLoop.loaded)
          .as("what the plugin loaded outside its compilers")
          .contains("dev.samovar.maven.internal.compile.ScriptCompiler")
          .noneMatch(name -> name.matches("(org\\.teavm|com\\.google\\.javascript)\\..*"));
    }

    rebuildTeaVm(rebuilt, "The third build of TeaVM.");
    try (MavenRun next = new MavenRun(rebuilt)) {
      assertThat(next.build(project)).isEqualTo(1);
      assertThat(project.output("worker.js")).contains("The third build");
    }
  }

  /** The plugin as a new run of Maven loads it, with a folder that overrides its libraries. */
  private static final class MavenRun extends URLClassLoader {
    final List<String> loaded = new CopyOnWriteArrayList<>();

    MavenRun(Path overrides) throws IOException {
      super(new URL[] {overrides.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          addURL(Path.of(entry).toUri().toURL());
        }
      }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      loaded.add(name);
      return super.findClass(name);
    }

    /** Returns how many scripts were compiled. */
    @SuppressWarnings("unchecked")
    int build(Project project) throws ReflectiveOperationException {
      Object build = loadClass(Build.class.getName()).getConstructor().newInstance();
      return ((Function<Path, Integer>) build).apply(project.folder);
    }
  }

  /** Runs inside a {@link MavenRun}. */
  public static final class Build implements Function<Path, Integer> {
    @Override
    public Integer apply(Path folder) {
      return new Project(folder).build(Mode.DEV).compiled().size();
    }
  }

  private void rebuildTeaVm(Path folder, String message) throws IOException {
    assertThat(message).hasSameSizeAs(IN_TEAVM_RUNTIME);
    try (InputStream in = getClass().getClassLoader().getResourceAsStream(TEAVM_RUNTIME)) {
      rebuildFile(
          folder.resolve(TEAVM_RUNTIME), replace(in.readAllBytes(), IN_TEAVM_RUNTIME, message));
    }
  }

  private void rebuildJar(Path original, String call) throws IOException {
    try (ZipFile in = new ZipFile(original.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(project.bindings))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(in.entries())) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTime(RELEASED.toMillis());
        out.putNextEntry(copy);
        out.write(replace(in.getInputStream(entry).readAllBytes(), IN_BINDINGS, call));
      }
    }
    Files.setLastModifiedTime(project.bindings, RELEASED);
  }

  private static void rebuildFile(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.write(file, content), RELEASED);
  }

  private static byte[] replace(byte[] content, String text, String replacement) {
    return new String(content, ISO_8859_1).replace(text, replacement).getBytes(ISO_8859_1);
  }
}
