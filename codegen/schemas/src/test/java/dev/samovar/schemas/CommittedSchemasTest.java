package dev.samovar.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.schemas.parse.SchemaFiles;
import dev.samovar.schemas.pass.ClassNames;
import dev.samovar.schemas.refresh.Prose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The bindings that ship. */
class CommittedSchemasTest {
  private static final Path CHROME_TYPES = Path.of("../../tools/node_modules/chrome-types");

  private static List<Path> files;
  private static SortedMap<String, String> sources;

  @BeforeAll
  static void generate() throws IOException {
    files = SchemaFiles.list(Path.of("../../chrome-bindings/src/main/schemas"));
    sources = Generator.generate(files, ClassNames.ROOT, Prose.none());
  }

  @Test
  void everyFunctionAndEventOfThePublicApiIsGenerated() {
    List<JsonNode> namespaces =
        files.stream().map(file -> JsonMapper.shared().readTree(file).get(0)).toList();
    assertThat(sources.keySet()).filteredOn(path -> path.endsWith("Api.java")).hasSize(87);
    Set<String> generated =
        Pattern.compile("@ChromeApi\\(\\s*(?:value = )?\"(.*?)\"")
            .matcher(String.join("", sources.values()))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    assertThat(names(namespaces, "functions")).hasSize(422).isSubsetOf(generated);
    assertThat(names(namespaces, "events")).hasSize(194).isSubsetOf(generated);
    assertThat(generated)
        .noneMatch(
            name -> name.matches(".*(Private|Internal)\\..*|(browserAction|pageAction)\\..*"))
        .doesNotContain("tabs.executeScript", "tabs.getSelected", "extension.sendRequest");
  }

  @Test
  void theOrderOfTheFilesChangesNothing() {
    List<Path> reversed = new ArrayList<>(files);
    Collections.reverse(reversed);
    assertThat(Generator.generate(reversed, ClassNames.ROOT, Prose.none())).isEqualTo(sources);
  }

  @Test
  void nothingIsASilentObject() {
    assertThat(sources)
        .allSatisfy(
            (path, text) ->
                assertThat(code(text)).as(path).doesNotContainPattern("\\bObject\\b[ >,]"));
  }

  @Test
  void theJavadocStatesFactsAndLinksToTheReference() {
    assertThat(
            sources
                .get("dev/samovar/chrome/sidepanel/SidePanelApi.java")
                .replaceAll("\n +\\* ", " "))
        .contains(
            "Since Chrome 116. Needs the {@code sidePanel} permission. Works in the service worker,")
        .contains(
            "https://developer.chrome.com/docs/extensions/reference/api/sidePanel#method-open");
    assertThat(sources.get("dev/samovar/chrome/scripting/ScriptInjection.java"))
        .contains("a Java lambda", "{@code @InjectedScript}");
  }

  @Test
  @EnabledIf("hasChromeTypes")
  void googlesProseChangesOnlyComments() {
    SortedMap<String, String> described =
        Generator.generate(files, ClassNames.ROOT, Prose.load(CHROME_TYPES));
    assertThat(described.keySet()).isEqualTo(sources.keySet());
    described.forEach((path, text) -> assertThat(code(text)).isEqualTo(code(sources.get(path))));
    String tabs = "dev/samovar/chrome/tabs/TabsApi.java";
    assertThat(described.get(tabs))
        .contains("Google's chrome-types")
        .hasSizeGreaterThan(sources.get(tabs).length());
  }

  static boolean hasChromeTypes() {
    return Files.isDirectory(CHROME_TYPES);
  }

  private static List<String> names(List<JsonNode> namespaces, String kind) {
    return namespaces.stream()
        .flatMap(
            namespace ->
                namespace
                    .path(kind)
                    .valueStream()
                    .map(
                        it ->
                            namespace.get("namespace").asString()
                                + "."
                                + it.get("name").asString()))
        .toList();
  }

  private static String code(String source) {
    return source
        .lines()
        .map(String::strip)
        .filter(line -> !line.matches("(/?\\*|//).*"))
        .collect(Collectors.joining("\n"));
  }
}
