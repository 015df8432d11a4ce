package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.compile.Mode;
import dev.samovar.tests.plugin.behaviour.Probes;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproducibilityIT extends InProject {
  @Test
  void anotherJvmInAnotherFolderWritesTheScriptThatMavenDid() {
    assertThat(project.withClassesOf(Probes.class).build(Mode.RELEASE).problems()).isEmpty();
    assertThat(project.folder.resolve("target/extension/probes.js"))
        .hasSameBinaryContentAs(Path.of("target/extension/probes.js"));
  }

  @Test
  void aScriptIsTheSameWhateverWasCompiledBeforeIt(@TempDir Path folder) {
    Set<Integer> versions = new HashSet<>();
    for (int build = 0; build < 4; build++) {
      Project copy = new Project(folder.resolve("copy " + build)).java(programWithManyOrders());
      assertThat(copy.build(Mode.QUICK).problems()).isEmpty();
      versions.add(copy.output("popup.js").hashCode());
    }
    assertThat(versions).hasSize(1);
  }

  @Test
  void classesThatAMetaMethodGeneratesAreNamedAlikeEachTime(@TempDir Path folder) {
    Set<String> versions = new HashSet<>();
    for (int build = 0; build < 2; build++) {
      Project copy =
          new Project(folder.resolve("copy " + build))
              .java(
                  """
                  import org.teavm.metaprogramming.*;
                  @CompileTime class Macros {
                    @Meta static native Runnable idle(Class<?> type);
                    static void idle(ReflectClass<Object> type) {
                      Value<Runnable> proxy = Metaprogramming.proxy(Runnable.class, (self, method, args) -> {});
                      Metaprogramming.exit(() -> proxy.get());
                    }
                  }
                  """)
              .java("@Popup class Menu { static void main() { Macros.idle(Menu.class).run(); } }");
      assertThat(copy.problems()).isEmpty();
      versions.add(copy.output("popup.js"));
    }
    assertThat(versions).hasSize(1).allMatch(script -> script.contains("$proxy$"));
  }

  @Test
  void aSubstitutionThatOneProjectAsksForAppliesToNoOther(@TempDir Path folder) {
    for (String expected : List.of("plain tea", "substitute", "plain tea")) {
      Project copy =
          new Project(folder.resolve(UUID.randomUUID().toString()))
              .java("class Tea { static String name() { return \"plain tea\"; } }")
              .java("class OtherTea { static String name() { return \"substitute\"; } }")
              .java(
                  "@Popup class Menu { static void main() { Chrome.runtime().getURL(Tea.name()); } }");
      if (expected.equals("substitute")) {
        copy.service("org.teavm.extension.spi.substitution.SubstitutionPolicy", "Policy")
            .java(
                """
                import org.teavm.extension.spi.substitution.*;
                public class Policy implements SubstitutionPolicy {
                  public void contribute(SubstitutionSink sink) {
                    sink.selectClasses("app.Tea"::equals).simpleNamePrefix("Other");
                  }
                }
                """);
      }
      assertThat(copy.problems()).isEmpty();
      assertThat(copy.output("popup.js")).contains('"' + expected + '"');
    }
  }

  /**
   * Many types reach many calls at once, through a chain so long that TeaVM queues them. Each call
   * brings a class of its own into the script, so the order of the analysis shows.
   */
  private static String programWithManyOrders() {
    return String.join(
        "\n",
        "@Popup class Orders { static Shape shape; interface Shape {",
        repeat(6, "default Object part%d() { return new Object() {}; }"),
        "}",
        repeat(
            6,
            "static class S%d implements Shape { public Object part0() { return new Object() {}; } }"),
        repeat(120, "static void pass%d(Shape s) { pass%d(s); }"),
        "static void pass120(Shape s) {",
        repeat(6, "use%d(s);"),
        "}",
        repeat(
            6,
            "static void use%d(Shape s) { HTMLDocument.current().setTitle(\"\" + s.part%<d()); }"),
        "public static void main(String[] args) { pass0(shape); Runnable later = () -> { Shape[] all = {",
        repeat(6, "new S%d(),"),
        "}; shape = all[args.length]; }; later.run(); } }");
  }

  /** Gives each copy of the code its number and the next. */
  private static String repeat(int times, String code) {
    return IntStream.range(0, times)
        .mapToObj(n -> code.formatted(n, n + 1))
        .collect(Collectors.joining("\n"));
  }
}
