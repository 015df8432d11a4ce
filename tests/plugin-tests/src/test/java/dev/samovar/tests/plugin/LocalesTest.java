package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.messages.MessagesWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalesTest extends InProject {
  private static final String ENGLISH = "_locales/en/messages.json";

  @BeforeEach
  void addEnglish() {
    project
        .manifest("{\"default_locale\": \"en\", \"name\": \"__MSG_Name__\"}")
        .file(ENGLISH, "{\"name\": {\"message\": \"Tea\"}}");
  }

  @Test
  void aTranslationInUtf16WithCommentsBecomesPlainJson() {
    String text = "{\r\n// Titre\r\n\"name\": {\"message\": \"Thé\"}}";
    project.file("_locales/fr/messages.json", text.getBytes(StandardCharsets.UTF_16));
    assertProblems();
    assertThat(
            Project.json(project.output("_locales/fr/messages.json"))
                .at("/name/message")
                .asString())
        .isEqualTo("Thé");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"nome": {"message": "a"}} | Did you mean "name"?
          {"name": "a"} | "name" must be an object
          {"name": {"description": "a"}} | lacks "message"
          {"a-b": {"message": "a"}} | "a-b" cannot be a message key.
          {"name": {"message": "a"}, "NAME": {"message": "b"}} | Chrome ignores case
          {"name": {"message": "$WHO$"}} | uses $WHO$, which is not among its "placeholders"
          {"name": {"message": "$1"}} | uses $1, which the default locale's message does not have
          """)
  void aFaultInATranslationHasItsPlace(String messages, String fault) {
    project.manifest("{\"default_locale\": \"en\"}");
    assertThat(project.file("_locales/de/messages.json", messages).problems())
        .singleElement()
        .asString()
        .contains("_locales/de/messages.json:1:", fault);
  }

  @Test
  void theDefaultLocaleAndTheFoldersMustFit() {
    project.manifest("{}").file("_locales/pt-BR/messages.json", "{}");
    assertProblems(
        "manifest.json: The extension has _locales, so the manifest needs \"default_locale\".",
        "warning _locales/pt-BR: Chrome would ignore the locale \"pt-BR\". Name it \"pt_BR\".");
  }

  @Test
  void styleSheetsMayUseOnlyKnownMessages() {
    project.file("a.css", "a { direction: __MSG_@@bidi_dir__ }\nb { content: '__MSG_nome__' }");
    assertProblems(
        "warning a.css:2: The default locale has no message \"nome\". Did you mean \"name\"?");
  }

  @Test
  void anUnknownMessageInACommentMattersOnlyIfOthersFollow() {
    project.file("a.css", "a { content: '__MSG_name__' }\n/* Write __MSG_x__ for a message. */");
    assertProblems();
    project.file("a.css", "/* Write __MSG_x__ for a message. */\na { content: '__MSG_name__' }");
    assertProblems("warning a.css:1: The default locale has no message \"x\".");
  }

  @Test
  void theManifestMayUseOnlyKnownMessages() {
    project.manifest("{\"default_locale\": \"en\",\n\"description\": \"__MSG_about__\"}");
    assertProblems("manifest.json:2:1: The default locale has no message \"about\".");
  }

  @Test
  void theDefaultLocaleMustBeSpeltAsChromeDoes() {
    project
        .manifest("{\n\"default_locale\": \"en_us\"}")
        .file("_locales/en_us/messages.json", "{}");
    assertProblems(
        "manifest.json:2:1: \"default_locale\" is \"en_us\", but Chrome knows no such locale. Name it \"en_US\".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de"})
  void anEmptyNameIsRefusedInEveryLocale(String locale) {
    String path = "_locales/" + locale + "/messages.json";
    project.file(path, "{\n\"name\": {\"message\": \"\"}}");
    assertProblems(path + ":2:1: The manifest's \"name\" is empty in this locale");
  }

  @Test
  void theStoresDemandsAreCheckedInEveryLocale() {
    String messages = "{\"name\": {\"message\": \"Tea\"},\n\"about\": {\"message\": \"%s\"}}";
    project
        .manifest("{\"default_locale\": \"en\", \"description\": \"__MSG_about__\"}")
        .file(ENGLISH, messages.formatted("a".repeat(132)))
        .file("_locales/de/messages.json", messages.formatted("ä".repeat(133)))
        .file("_locales/fr/messages.json", "{}");
    assertProblems(
        "warning _locales/de/messages.json:2:1: The manifest's \"description\" has 133 characters, which the Web Store refuses.",
        "warning _locales/fr/messages.json: The Web Store refuses a locale that lacks the extension's description.");
  }

  @Test
  void eachMessageBecomesAMethodWithItsPlaceholders() throws IOException {
    project.file(
        ENGLISH,
        """
        {
          "TAB_COUNT": {
            "message": "$WHO$ has $N$",
            "placeholders": {"n": {"content": "$2"}, "who": {"content": "$1"}}
          },
          "new": {"message": "Né $1"},
          "404": {"message": ""}
        }
        """);
    assertThat(generate()).isEmpty();
    assertThat(Files.readString(project.folder.resolve("generated/app/Texts.java")))
        .contains(
            "public static String tabCount(String who, String n)",
            "public static String new_(String value1)",
            "public static String message404()",
            "N\\u00e9");
  }

  @Test
  void keysThatWouldBeOneMethodAreRefused() throws IOException {
    project.file(ENGLISH, "{\"a_b\": {\"message\": \"\"},\n\"aB\": {\"message\": \"\"}}");
    assertThat(generate())
        .containsExactly(
            ENGLISH + ":2:1: \"aB\" and \"a_b\" would both be the method aB. Rename one.");
  }

  private List<String> generate() throws IOException {
    Path files = project.folder.resolve("src/main/extension");
    return Project.printed(
        new MessagesWriter(
                files, "app.Texts", project.folder.resolve("generated"), project.places())
            .write());
  }
}
