package dev.samovar.maven.internal.compile.teavm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modules of {@code mvn -T}, other plugins and the rebuilds of "dev" all share one JVM. */
class ProjectLoaderTest {
  private static final String TEAVM_CLASS = "org/teavm/vm/TeaVM.class";
  private static final String NOTE = "notes/a b.txt";

  private final List<String> requested = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void aModuleThatFinishesLeavesTeaVmsJarOpenForTheOthers() throws IOException {
    try (ProjectLoader running = new ProjectLoader(List.of(), requested::add);
        InputStream halfRead = running.getResourceAsStream(TEAVM_CLASS)) {
      byte[] expected;
      try (ProjectLoader finishing = new ProjectLoader(List.of(), requested::add);
          InputStream in = finishing.getResourceAsStream(TEAVM_CLASS)) {
        expected = in.readAllBytes();
      }

      assertThat(halfRead.readAllBytes()).isNotEmpty().isEqualTo(expected);
    }
  }

  @Test
  void anotherPluginThatClosesItsLoaderLeavesOurJarsOpen() throws IOException {
    Path jar = jar("whole");
    try (ProjectLoader ours = new ProjectLoader(List.of(jar), requested::add);
        InputStream direct = ours.getResourceAsStream(NOTE);
        InputStream byUrl = ours.getResource(NOTE).openStream();
        InputStream listed = ours.getResources(NOTE).nextElement().openStream()) {
      try (URLClassLoader theirs = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
        theirs.getResourceAsStream(NOTE).close();
      }

      assertThat(direct).hasContent("whole");
      assertThat(byUrl).hasContent("whole");
      assertThat(listed).hasContent("whole");
    }
  }

  @Test
  void aJarThatWasBuiltAgainIsReadAgain() throws IOException {
    for (String text : List.of("first", "the second")) {
      try (ProjectLoader loader = new ProjectLoader(List.of(jar(text)), requested::add);
          InputStream in = loader.getResources(NOTE).nextElement().openStream()) {
        assertThat(in).hasContent(text);
      }
    }
  }

  @Test
  void aMissingResourceIsNullAndIsNotedSinceAddingItChangesTheScript() throws IOException {
    try (ProjectLoader loader = new ProjectLoader(List.of(folder), requested::add)) {
      assertThat(loader.getResourceAsStream(NOTE)).isNull();
      assertThat(requested).containsExactly(NOTE);
    }
  }

  private Path jar(String text) throws IOException {
    Path jar = folder.resolve("my library.jar");
    Files.deleteIfExists(jar);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(NOTE));
      zip.write(text.getBytes(UTF_8));
    }
    return jar;
  }
}
