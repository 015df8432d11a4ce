package dev.samovar.maven.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipContentsTest {
  private static final String HEADER = "-----BEGIN " + "PRIVATE KEY-----";
  private static final String KEY = HEADER + "\r\n" + "A".repeat(64);
  private static final String MANIFEST = "{\"icons\":{\"128\":\"a.png\"}}";

  @TempDir Path root;

  private final Problems problems = new Problems();

  @Test
  void theStoreGetsNeitherChromesIndexesNorLitterNorTheKeyField() throws IOException {
    write("out/manifest.json", MANIFEST.replaceFirst("\\{", "{\"key\":\"MIIB\","));
    write("out/_metadata/generated_indexed_rulesets/_ruleset1", "");
    write("out/.DS_Store", "");
    write("out/js/pem.js", "text.replace('" + HEADER + "', '')");

    Map<String, byte[]> files = storeFiles();

    assertThat(files).containsOnlyKeys("manifest.json", "js/pem.js");
    assertThat(files.get("manifest.json")).asString().isEqualTo(MANIFEST);
    assertThat(problems.list()).isEmpty();
  }

  @Test
  void aPrivateKeyIsAnErrorInAnyFileAndEncoding() throws IOException {
    write("out/manifest.json", MANIFEST);
    write("out/account.json", "{\"private_key\": \"" + KEY.replace("\r\n", "\\n") + "\"}");
    Files.writeString(root.resolve("out/key.pem"), KEY, UTF_16);

    storeFiles();

    assertThat(problems.list())
        .allMatch(Problem::isError)
        .extracting(Problem::place)
        .containsExactly("out/account.json", "out/key.pem");
  }

  @Test
  void saysToBuildFirstAndWarnsOfAMissingIcon() throws IOException {
    storeFiles();
    write("out/manifest.json", "{}");
    storeFiles();

    assertThat(problems.list())
        .map(Problem::toString)
        .containsExactly(
            "out: There is no built extension here. Run the goal \"build\" first, as \"mvn package\" does.",
            "out/manifest.json: The Web Store asks for an icon of 128 pixels. Add \"128\" to \"icons\".");
  }

  @Test
  void theSourcesOfAModuleComeWithItsParentAndWithoutSecrets() throws IOException {
    for (String file :
        List.of(
            "pom.xml",
            "LICENSE",
            ".mvn/jvm.config",
            ".mvn/settings.xml",
            "server/src/main/Secret.java",
            "ext/pom.xml",
            "ext/src/main/A.java",
            "ext/src/main/.env")) {
      write(file, "");
    }
    write("ext/src/main/key.pem", KEY);
    SourceFiles sources = new SourceFiles(new Places(root.resolve("ext"), List.of()), problems);
    sources.add(root.resolve("ext/pom.xml"), List.of(root.resolve("ext/src/main")));
    sources.add(root.resolve("pom.xml"), List.of());

    Map<String, byte[]> files = sources.byPath();

    assertThat(files)
        .containsOnlyKeys(
            "pom.xml", "LICENSE", ".mvn/jvm.config", "ext/pom.xml", "ext/src/main/A.java");
    assertThat(sources.inZip(root.resolve("ext/target/a.zip"))).isEqualTo("ext/target/a.zip");
    assertThat(problems.list()).extracting(Problem::place).containsExactly("src/main/key.pem");
  }

  private Map<String, byte[]> storeFiles() throws IOException {
    return StoreFiles.of(root.resolve("out"), new Places(root, List.of()), problems);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }
}
