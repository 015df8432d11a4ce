package dev.samovar.tests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries the guard on small changes, most of which are in {@code changes.txt}. */
class GuardTest {
  @TempDir Path folder;

  record Change(String title, String before, String after, String verdict, String message) {
    @Override
    public String toString() {
      return title;
    }
  }

  static List<Change> changes() throws IOException {
    List<Change> changes = new ArrayList<>();
    for (String block :
        Files.readString(Path.of("src/test/resources/changes.txt")).split("\n\n", -1)) {
      if (!block.startsWith("#")) {
        String[] lines = block.split("\n", -1);
        String[] outcome = (lines[3] + " ").split(" ", 2);
        changes.add(
            new Change(
                lines[0],
                lines[1].substring(2),
                lines[2].substring(2),
                outcome[0],
                outcome[1].strip()));
      }
    }
    return changes;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("changes")
  void aChangeIsJudgedByWhatUsersSee(Change change) throws Exception {
    Path file = record(api(change.before()));
    Api after = api(change.after());

    switch (change.verdict()) {
      case "same" -> new SignatureFile(file).check(after);
      case "adds" -> assertAdds(file, after, change.message());
      case "breaks" -> assertBreaks(file, after, change.message());
      default -> throw new IllegalArgumentException(change.verdict());
    }
  }

  @Test
  void aChangedMemberIsShownBesideWhatItWas() throws Exception {
    Path file = record(api("public class A { public int size() { return 0; } }"));
    Api after = api("public class A { public long size() { return 0; } }");

    assertThatThrownBy(() -> new SignatureFile(file).check(after))
        .hasMessage(
            """
            This change breaks programs written against the API in example.api:

            dev.samovar.example.A
              was: public int size()
              is now: public long size()

            Put back what was there, and add what is new beside it. bin/update-api records no break.
            """);
  }

  @Test
  void aMemberThatMovedUpIsStillKeptWhereItWas() throws Exception {
    Path file = record(api("public class A { public void m() {} }"));
    new SignatureFile(file)
        .update(api("public class B { public void m() {} } public class A extends B {}"));

    assertThat(file).content().containsSubsequence("example.A", "m()", "example.B", "m()");
  }

  @Test
  void aDeletedFileIsNotWrittenAfresh() {
    assertThatThrownBy(() -> new SignatureFile(folder.resolve("gone.api")))
        .isInstanceOf(NoSuchFileException.class);
  }

  private static void assertAdds(Path file, Api after, String message) throws IOException {
    List<String> before = Files.readAllLines(file);
    assertThatThrownBy(() -> new SignatureFile(file).check(after))
        .hasMessageContainingAll("has grown", message, "run bin/update-api");

    new SignatureFile(file).update(after);

    new SignatureFile(file).check(after);
    assertThat(Files.readAllLines(file)).containsAll(before);
  }

  private static void assertBreaks(Path file, Api after, String message) throws IOException {
    String before = Files.readString(file);
    assertThatThrownBy(() -> new SignatureFile(file).check(after))
        .hasMessageContainingAll("This change breaks", message);
    assertThatThrownBy(() -> new SignatureFile(file).update(after))
        .hasMessageContainingAll("This change breaks", message);
    assertThat(file).hasContent(before);
  }

  private Path record(Api api) throws IOException {
    Path file = Files.createFile(folder.resolve("example.api"));
    new SignatureFile(file).update(api);
    return file;
  }

  private Api api(String source) throws Exception {
    if (source.startsWith("<")) {
      String descriptor =
          "<plugin><goalPrefix>p</goalPrefix><mojos><mojo>" + source + "</mojo></mojos></plugin>";
      return PluginApi.of(new ByteArrayInputStream(descriptor.getBytes(UTF_8)));
    }
    String text =
        """
        package dev.samovar.example%s;
        import dev.samovar.codec.internal.UsedByGeneratedCode;
        import java.lang.annotation.*;
        import java.util.*;
        import org.jspecify.annotations.*;
        %s
        """
            .formatted(source.contains("@UsedByGeneratedCode") ? ".internal" : "", source);
    Path classes = Files.createTempDirectory(folder, "classes");
    try (URLClassLoader loader = Javac.compile(List.of(text), classes, "-proc:none")) {
      return JavaApi.of(ClassFiles.load(classes, loader));
    }
  }
}
