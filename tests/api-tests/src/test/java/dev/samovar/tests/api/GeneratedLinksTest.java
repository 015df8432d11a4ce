package dev.samovar.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code ends up in users' jars, so it may link only to what the signature files keep. */
class GeneratedLinksTest {
  private static final String ADVICE =
      "Generated code links to these internals. Mark each with @UsedByGeneratedCode, which keeps it"
          + " for ever, and run bin/update-api";

  @TempDir Path folder;

  /** Each feature of the processor is tried in one of these suites, so together they have all. */
  @Test
  void codecsAndStubsLinkOnlyToMarkedInternals() throws Exception {
    Path classes = folder.resolve("classes");
    Path generated = Files.createDirectory(folder.resolve("generated"));
    List<String> sources = sourcesOf("codec-tests", "messaging-tests");
    try (URLClassLoader loader =
        Javac.compile(
            sources,
            classes,
            "-processorpath",
            System.getProperty("java.class.path"),
            "-s",
            generated.toString())) {
      Links links = new Links(loader);
      for (Class<?> type : ClassFiles.load(classes, loader)) {
        String source = type.getNestHost().getName().replace('.', '/') + ".java";
        if (Files.exists(generated.resolve(source))) {
          links.follow(type);
        }
      }

      assertThat(links.unmarked()).as(ADVICE).isEmpty();
      assertThat(links.marked())
          .contains(
              "dev.samovar.codec.internal.Trail.count()I",
              "dev.samovar.messaging.internal.Request.send()V");
    }
  }

  @Test
  void theMessagesClassLinksOnlyToMarkedInternals() throws Exception {
    Links links = new Links(Messages.class.getClassLoader());
    links.follow(Messages.class);

    assertThat(links.unmarked()).as(ADVICE).isEmpty();
    assertThat(links.marked()).contains("dev.samovar.chrome.internal.Platform.isBrowser()Z");
  }

  @Test
  void eachWayToLinkToAnUnmarkedInternalIsFound() throws Exception {
    String library =
        """
        package dev.samovar.example.internal;
        import dev.samovar.codec.internal.UsedByGeneratedCode;
        public class Stray {}
        @UsedByGeneratedCode public interface Call { void implemented(); }
        @UsedByGeneratedCode public class Base {
          public int field;
          @UsedByGeneratedCode public Base() {}
          @UsedByGeneratedCode public void kept() {}
          public void called() {}
          public void overridden() {}
          public static void referenced() {}
        }
        """;
    String user =
        """
        package example;
        import dev.samovar.example.internal.*;
        public class Generated extends Base {
          java.util.List<Stray> strays;
          Call action = Base::referenced;
          public void overridden() { kept(); called(); field++; }
        }
        """;
    try (URLClassLoader loader = Javac.compile(List.of(library, user), folder, "-proc:none")) {
      Links links = new Links(loader);
      links.follow(loader.loadClass("example.Generated"));

      assertThat(links.unmarked())
          .map(name -> name.replace("dev.samovar.example.internal.", ""))
          .containsExactly(
              "Base.called()V",
              "Base.fieldI",
              "Base.overridden()V",
              "Base.referenced()V",
              "Call.implemented()V",
              "Stray");
    }
  }

  private static List<String> sourcesOf(String... suites) throws IOException {
    List<String> sources = new ArrayList<>();
    for (String suite : suites) {
      try (Stream<Path> files = Files.walk(Path.of("..", suite, "src/main/java"))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*(?<!-info)\\.java")).toList()) {
          sources.add(Files.readString(file));
        }
      }
    }
    return sources;
  }
}
