package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Entry points compile at the same time, though TeaVM keeps some of its work in static fields. */
class SideBySideTest extends InProject {
  /** Enough of them for a second compiler to start even with two processors. */
  private static final List<String> SCRIPTS = List.of("Ash", "Birch", "Cedar", "Elm", "Fir");

  @Test
  void eachScriptGetsTheCodeThatAMetaMethodWroteForIt() {
    project.java(
        """
        import org.teavm.metaprogramming.*;
        @CompileTime class Macros {
          @Meta static native String greet(Class<?> type);
          static void greet(ReflectClass<Object> type) {
            String text = "Hello " + type.getName();
            Metaprogramming.exit(() -> text);
          }
        }
        """);
    SCRIPTS.forEach(name -> addScript(name, "return Macros.greet(" + name + ".class);"));

    assertEachScriptGreetsItself();
  }

  @Test
  void eachScriptGetsTheCodeThatAProviderWroteForIt() {
    project.java(
        """
        import org.teavm.extension.introspect.*;
        import org.teavm.metaprogramming.*;
        @CompileTime public class Greeter implements MetaprogrammingProvider {
          public MethodGenerator provide(IntrospectMethod method) {
            String text = "Hello " + method.declaringClass().name();
            return method.name().equals("greeting")
                ? context -> Metaprogramming.exit(() -> text)
                : null;
          }
        }
        """);
    project.service("org.teavm.metaprogramming.MetaprogrammingProvider", "Greeter");
    SCRIPTS.forEach(name -> addScript(name, "return null;"));

    assertEachScriptGreetsItself();
  }

  private void assertEachScriptGreetsItself() {
    assertProblems();
    assertThat(SCRIPTS)
        .allSatisfy(
            name ->
                assertThat(project.output(name.toLowerCase(Locale.ROOT) + ".js"))
                    .containsOnlyOnce("Hello app.")
                    .contains("Hello app." + name));
  }

  private void addScript(String name, String greeting) {
    project.java(
        """
        @ContentScript(matches = "https://example.com/*") class %s {
          public static void main(String[] args) { HTMLDocument.current().setTitle(greeting()); }
          static String greeting() { %s }
        }
        """
            .formatted(name, greeting));
  }
}
