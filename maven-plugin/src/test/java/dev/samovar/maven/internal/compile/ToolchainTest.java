package dev.samovar.maven.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolchainTest {
  private static final long RELEASED = 1_700_000_000_000L;

  @TempDir Path folder;

  @Test
  void thePluginsCodeAndEachOfItsLibrariesCount() throws IOException {
    assertThat(Toolchain.ofPlugin().classPath())
        .contains(Path.of("target/classes").toAbsolutePath())
        .extracting(entry -> entry.getFileName().toString().replaceFirst("-v?\\d.*", ""))
        .contains("teavm-core", "teavm-classlib", "closure-compiler", "asm");
  }

  @Test
  void aJarWithTheSameNameSizeAndDatesButOtherContentHasAnotherDigest() throws IOException {
    Set<Long> sizes = new HashSet<>();
    Set<String> digests = new HashSet<>();
    List<List<String>> builds =
        List.of(
            List.of("A.class", "one", "B.class", "two"),
            List.of("A.class", "one", "B.class", "six"),
            List.of("A.class", "two", "B.class", "one"),
            List.of("A.class", "one", "C.class", "two"));
    for (List<String> files : builds) {
      Path jar = jar("plugin-0.1.0.jar", RELEASED, files);
      sizes.add(Files.size(jar));
      digests.add(Toolchain.digest(List.of(jar)));
    }
    assertThat(sizes).hasSize(1);
    assertThat(digests).hasSameSizeAs(builds);
  }

  @Test
  void theSameContentHasTheSameDigestWhereverAndWheneverItWasBuilt() throws IOException {
    Path first = jar("first.jar", RELEASED, List.of("A.class", "one", "B.class", "two"));
    Path later = jar("later.jar", RELEASED + 60_000, List.of("B.class", "two", "A.class", "one"));

    assertThat(Toolchain.digest(List.of(later))).isEqualTo(Toolchain.digest(List.of(first)));
  }

  @Test
  void theOrderOfJarsCountsSinceTheFirstWins() throws IOException {
    Path one = jar("one.jar", RELEASED, List.of("A.class", "one"));
    Path two = jar("two.jar", RELEASED, List.of("A.class", "two"));

    assertThat(Toolchain.digest(List.of(one, two)))
        .isNotEqualTo(Toolchain.digest(List.of(two, one)));
  }

  @Test
  void aFolderOfClassesGoesByContentToo() throws IOException {
    Path file = Files.createDirectories(folder.resolve("any/where")).resolve("A.class");
    Set<String> digests = new HashSet<>();
    for (String content : List.of("one", "two", "one")) {
      Files.setLastModifiedTime(Files.writeString(file, content), FileTime.fromMillis(RELEASED));
      digests.add(Toolchain.digest(List.of(folder)));
    }
    assertThat(digests).hasSize(2);
  }

  private Path jar(String name, long time, List<String> namesAndContents) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < namesAndContents.size(); i += 2) {
        ZipEntry entry = new ZipEntry(namesAndContents.get(i));
        entry.setTime(time);
        zip.putNextEntry(entry);
        zip.write(namesAndContents.get(i + 1).getBytes(UTF_8));
      }
    }
    return Files.setLastModifiedTime(jar, FileTime.fromMillis(time));
  }
}
