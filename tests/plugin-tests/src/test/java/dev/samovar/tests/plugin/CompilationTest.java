package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.build.BuildResult;
import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.size.Budgets;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CompilationTest extends InProject {
  private static final String STREAMS =
      """
      @ServiceWorker class Worker {
        public static void main(String[] args) {
          Async.sleep(1);
          Chrome.runtime().getURL(List.of("a", "").stream().filter(s -> !s.isEmpty())
              .map(s -> s + s).collect(java.util.stream.Collectors.joining()));
        }
        static String unused() { return "dead code"; }
      }
      """;

  @Test
  void onlyTheScriptsThatReachAChangeAreCompiledAndWrittenAgain() throws Exception {
    project
        .java("class Texts { static String get() { return \"one\"; } }")
        .java("@Popup class Menu { static void main() { Chrome.runtime().getURL(Texts.get()); } }")
        .java("@ServiceWorker class Worker { static void main() {} }")
        .file("old/style.css", "");
    assertThat(compiled(project.build(Mode.DEV))).containsExactly("worker.js", "popup.js");

    BuildResult again = project.build(Mode.DEV);
    assertThat(again.compiled()).isEmpty();
    assertThat(again.changedFiles()).isEmpty();

    project.java("class Texts { static String get() { return \"two\"; } }");
    Files.delete(project.folder.resolve("src/main/extension/old/style.css"));
    BuildResult changed = project.build(Mode.DEV);
    assertThat(compiled(changed)).containsExactly("popup.js");
    assertThat(changed.changedFiles()).containsExactlyInAnyOrder("popup.js", "old/style.css");
    assertThat(project.output("popup.js")).contains("\"two\"");
    assertThat(project.folder.resolve("target/extension/old")).doesNotExist();
  }

  @Test
  void aReleaseHasNeitherDeadCodeNorTheStreamCrash() {
    assertThat(project.java(STREAMS).build(Mode.RELEASE).problems()).isEmpty();
    assertThat(project.output("worker.js"))
        .doesNotContain("dead code", "sourceMappingURL", "eval(", "Function(", "$rt_");
  }

  @Test
  void aDevelopmentScriptCarriesItsJava() {
    assertThat(project.java(STREAMS).problems()).isEmpty();
    String script = project.output("worker.js");
    JsonNode map =
        Project.json(
            new String(
                Base64.getDecoder().decode(script.substring(script.lastIndexOf(',') + 1).strip()),
                StandardCharsets.UTF_8));
    List<String> sources = map.get("sources").valueStream().map(JsonNode::asString).toList();
    assertThat(map.get("sourcesContent").get(sources.indexOf("app/Worker.java")).asString())
        .endsWith(STREAMS);
  }

  @Test
  void theReportNamesWhatIsHeavy() {
    project.java(
        """
        @ContentScript(matches = "<all_urls>") class Reader {
          public static void main(String[] args) {
            HTMLDocument.current().setTitle(
                String.format("%d tabs", 3));
          }
        }
        """);
    project.budgets = new Budgets(100, 20, Map.of());
    BuildResult result = project.build(Mode.QUICK);
    assertThat(result.sizeReport().get(1)).matches("reader.js +[\\d.]+ KB +[\\d.]+ KB +20.0 KB");
    assertThat(result.sizeReport().get(2))
        .matches(
            "  about [2-6]\\d.\\d KB gzipped: String.format at src/main/java/app/Reader.java:4");
    assertThat(Project.printed(result.problems()))
        .singleElement()
        .asString()
        .startsWith("warning Reader.java:3: reader.js is ")
        .contains("over its budget of 20.0 KB", "String.format at Reader.java:4");
  }

  @Test
  void aBudgetFailsARelease() {
    project.java("@InjectedScript class Reader { static void main() {} }");
    project.budgets = new Budgets(100, 0.1, Map.of());
    assertThat(Project.printed(project.build(Mode.RELEASE).problems()))
        .singleElement()
        .asString()
        .startsWith("Reader.java:1: reader.js is ")
        .contains("over its budget of 0.1 KB. Make it smaller, or raise the limit");

    project.budgets = new Budgets(100, 0.1, Map.of("reader.js", 2.0));
    assertThat(project.build(Mode.RELEASE).problems()).isEmpty();
    project.budgets = new Budgets(0, 0, Map.of("raeder.js", 1.0));
    assertThat(Project.printed(project.build(Mode.RELEASE).problems()))
        .containsExactly(
            "pom.xml: <budgets> names raeder.js, which is not a script of this extension. Did you"
                + " mean \"reader.js\"?");
  }

  @Test
  void aMissingPartOfTheJdkIsReportedAtTheLineThatNeedsIt() {
    project.java(
        """
        @ServiceWorker class Worker {
          public static void main(String[] args) {
            java.util.concurrent.CompletableFuture.completedFuture(1);
          }
        }
        """);
    assertProblems(
        "Worker.java:3: java.util.concurrent.CompletableFuture is not in the part of the JDK that"
            + " runs in the browser. Use Promise and Async from dev.samovar.chrome.");
  }

  @Test
  void aLibraryThatNeedsAMissingPartShowsTheWayToIt() throws Exception {
    project
        .java(
            """
            class Library {
              static void connect() { open(); }
              static void open() { new java.sql.SQLWarning(); }
            }
            """)
        .java(
            """
            @ServiceWorker class Worker {
              public static void main(String[] args) {
                Library.connect();
              }
            }
            """)
        .moveToLibrary("Library");
    assertProblems(
        "Worker.java:3: java.sql.SQLWarning is not in the part of the JDK that runs in the browser."
            + " Keep data in a Store. The way to it: Library.connect > Library.open.");
  }

  @Test
  void faultyEntryPointsAreReportedAtTheirClass() {
    project
        .java("@Popup class NoMain { void main() {} }")
        .java("@ExtensionPage(name = \"page.html\") class BadName { static void main() {} }");
    project.entryPoints = List.of("app", "other.Thing");
    assertProblems(
        "NoMain.java:1: @Popup app.NoMain has no main method. Add: public static void main(",
        "BadName.java:1: \"page.html\" cannot name the files of app.BadName.",
        "pom.xml: <entryPoints> names other.Thing, which holds no entry point.");
  }

  @Test
  void entryPointsMustNotClashWithEachOtherOrTheManifest() {
    project
        .java("@Popup class First { static void main() {} }")
        .java("@Popup class Second { static void main() {} }")
        .java("@WebWorker(name = \"Popup\") class Third { static void main() {} }")
        .file("popup.js", "")
        .file("own.html", "")
        .manifest("{\"action\": {\"default_popup\": \"own.html\"}}");
    assertProblems(
        "Second.java:1: An extension has one @Popup, but app.First and app.Second both have it.",
        "Third.java:1: @Popup app.First and @WebWorker app.Third would both be Popup.js.",
        "popup.js: @Popup app.First is compiled to popup.js too. Rename this file.",
        "manifest.json:1:13: \"action.default_popup\" is \"own.html\", but @Popup app.First makes");
  }

  @Test
  void anAnnotationsPatternsAndStylesAreCheckedAtItsClass() {
    project.java(
        """
        @ContentScript(matches = "https://example.com", css = "none.css")
        class Reader { static void main() {} }
        """);
    assertProblems(
        "Reader.java:2: \"https://example.com\" is not a match pattern: it has no path.",
        "Reader.java:2: The extension has no file \"none.css\".");
  }

  @Test
  void aPageGetsItsScriptOnceAndKeepsItsOwnText() {
    project.java("@Popup class Menu { static void main() {} }");
    assertProblems();
    assertThat(project.output("popup.html")).contains("<title>Tea &amp; Co</title>");

    String own = "<head><!-- <script src=popup.js></script> --></head><p>thé<img src=none.png>";
    project.file("popup.html", own.getBytes(StandardCharsets.UTF_16));
    assertProblems("warning popup.html:1: The extension has no file \"none.png\".");
    assertThat(project.output("popup.html"))
        .isEqualTo(
            "\uFEFF" + own.replace("</head>", "<script defer src=\"popup.js\"></script></head>"));

    project.file("popup.html", "<body><script src='./popup.js'></script>");
    assertProblems();
    assertThat(project.output("popup.html")).containsOnlyOnce("popup.js");
  }

  private static List<String> compiled(BuildResult result) {
    assertThat(result.problems()).isEmpty();
    return result.compiled().stream().map(EntryPoint::script).toList();
  }
}
