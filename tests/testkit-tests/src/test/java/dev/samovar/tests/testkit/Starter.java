package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.Folders;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A project made by the archetype, with the command that the manual gives. */
record Starter(Path folder) {
  static final String JAVA = "src/main/java/com/example/";
  static final String EXTENSION = "src/main/extension/";

  private static final Pattern COMMAND = Pattern.compile("mvn archetype:generate(?:.*\\\\\\R)*.*");

  /** Under a POSIX locale the JVM cannot name a file with accents, whatever we do. */
  private static final String NAME =
      Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode("éà")
          ? "mes projets d'été à moi"
          : "mes projets d'hiver";

  private static final Path PRISTINE = Path.of("target", "pristine");

  private static boolean hasGenerated;

  /** Makes one below a temporary folder, in a path with spaces and accents. */
  static synchronized Starter generate(Path temporary) throws IOException {
    Path parent = Files.createDirectories(temporary.toRealPath().resolve(NAME));
    Path folder = parent.resolve("reading-tally");
    if (hasGenerated) {
      Folders.replace(folder, PRISTINE);
    } else {
      Maven.succeeds(parent, commandOfTheManual());
      Folders.replace(PRISTINE, folder);
      hasGenerated = true;
    }
    return new Starter(folder);
  }

  private static String[] commandOfTheManual() throws IOException {
    Matcher manual = COMMAND.matcher(Files.readString(Path.of("../../docs/getting-started.md")));
    assertThat(manual.find()).isTrue();
    List<String> words = new ArrayList<>(List.of(manual.group().split("[\\s\\\\]+", -1)));
    assertThat(words).contains("-DarchetypeVersion=" + System.getProperty("samovar.version"));
    // With its version, the plugin needs no look-up of the latest.
    words.set(1, "org.apache.maven.plugins:maven-archetype-plugin:3.4.1:generate");
    return words.subList(1, words.size()).toArray(String[]::new);
  }

  Path file(String path) {
    return folder.resolve(path);
  }

  void edit(String path, String text, String replacement) throws IOException {
    String before = Files.readString(file(path)).replace("\r\n", "\n");
    assertThat(before).contains(text);
    Files.writeString(file(path), before.replace(text, replacement));
  }
}
