package dev.samovar.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.tests.api.Api.Line;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each published module against its file in {@code signatures}. */
class PublicApiTest {
  private static final ClassLoader LOADER = PublicApiTest.class.getClassLoader();

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "chrome-bindings, dev.samovar.chrome.Promise",
    "codec, dev.samovar.codec.Codec",
    "typed-storage, dev.samovar.storage.Store",
    "messaging, dev.samovar.messaging.Service",
    "testkit, dev.samovar.testkit.BrowserTest",
    "browser, dev.samovar.browser.internal.Browser"
  })
  void aLibraryKeepsItsTypesAndMembers(String module, String anyClass) throws Exception {
    Path location = ClassFiles.locationOf(Class.forName(anyClass, false, LOADER));
    hold(module, JavaApi.of(ClassFiles.load(location, LOADER)));
  }

  @Test
  void thePluginKeepsItsGoalsAndParameters() throws Exception {
    try (InputStream descriptor = LOADER.getResourceAsStream("META-INF/maven/plugin.xml")) {
      hold("maven-plugin", PluginApi.of(descriptor));
    }
  }

  /** Users name the processors in their POMs, but write no code against them. */
  @Test
  void theProcessorsKeepTheirNamesAndOptions() throws Exception {
    SortedMap<String, List<Line>> sections = new TreeMap<>();
    for (Processor processor : ServiceLoader.load(Processor.class)) {
      List<Line> lines = new ArrayList<>(List.of(Line.of("processor", "annotation processor")));
      processor.getSupportedOptions().stream()
          .sorted()
          .forEach(option -> lines.add(Line.of(option, "option " + option)));
      sections.put(processor.getClass().getName(), lines);
    }
    hold("processor", new Api(sections));
  }

  @Test
  void everyArtifactInTheBomHasASignatureFile() throws IOException {
    List<String> modules =
        Pattern.compile("<artifactId>samovar-(?!bom<)([\\w-]+)<")
            .matcher(Files.readString(Path.of("../../bom/pom.xml")))
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(modules).isNotEmpty().allSatisfy(module -> assertThat(fileOf(module)).exists());
  }

  private static void hold(String module, Api api) throws IOException {
    SignatureFile file = new SignatureFile(fileOf(module));
    if (Boolean.getBoolean("samovar.updateApi")) {
      file.update(api);
    } else {
      file.check(api);
    }
  }

  private static Path fileOf(String module) {
    return Path.of("signatures", module + ".api");
  }
}
