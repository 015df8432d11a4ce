package dev.samovar.processor.json;

import static dev.samovar.processor.json.Sources.codec;
import static dev.samovar.processor.json.Sources.in;
import static dev.samovar.processor.json.Sources.json;
import static dev.samovar.processor.json.Sources.schema;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import dev.samovar.processor.Compilation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Constraints that do not stand on a component, in the places that are hard to find. */
class InheritedConstraintsTest {
  private static final String TAGGED =
      in(
          "lib",
          """
          public interface Tagged<T> {
            @NotBlank T name();
            @Nullable @NotBlank String note();
            Collection<@Size(max = 2) @Pattern(regexp = "[a-z]*") @Pattern(regexp = "a.*") String> tags();
            Map<@Url(schemes = "a") String, List<@DecimalMin(value = "1", inclusive = false) Double>> links();
            @Size(max = 1) byte[] key();
            default Optional<@Email String> getMail() { return Optional.of(name() + "@"); }
          }
          """);

  private static final String PAGE =
      in(
          "app",
          """
          @Json public record Page(String name, @Nullable String note, List<String> tags,
              Map<String, List<Double>> links, byte[] key) implements Middle {}
          interface Middle extends lib.Tagged<String> {}
          """);

  @TempDir Path folder;

  @Test
  void anInterfaceCountsTheSameFromSourceAndFromAJar() {
    Compilation together = Compilation.of(folder.resolve("both"), TAGGED, PAGE);
    Compilation apart =
        Compilation.in(folder.resolve("app"))
            .dependingOn(Compilation.of(folder.resolve("lib"), TAGGED))
            .compile(PAGE);

    for (Compilation app : List.of(together, apart)) {
      assertThat(
              violations(
                  app, "app.Page", "{'name':' ','tags':['B12'],'links':{'b:':[1]},'key':'AAA='}"))
          .containsExactly(
              "name: must not be blank",
              "tags[0]: at most 2 characters, got 3",
              "tags[0]: must match [a-z]*",
              "tags[0]: must match a.*",
              "links[\"b:\"]: invalid key: must be a URL with the scheme a",
              "links[\"b:\"][0]: more than 1, got 1",
              "key: at most 1 byte");
      assertThat(violations(app, "app.Page", "{'name':'n','tags':[],'links':{},'key':''}"))
          .containsExactly("mail: must be an email address");
    }
    assertThat(schema(apart, "app.Page")).isEqualTo(schema(together, "app.Page"));
  }

  @Test
  void whatACompiledInterfaceRefersToNeedNotBeOnTheClassPath() {
    Compilation tools =
        Compilation.of(
            folder.resolve("tools"),
            "package tools; import java.lang.annotation.*; @Target({ElementType.METHOD,"
                + " ElementType.TYPE_USE}) public @interface Hint {}",
            "package tools; public class Extra {}");
    Compilation library =
        Compilation.in(folder.resolve("lib"))
            .dependingOn(tools)
            .compile(
                in(
                    "lib",
                    """
                    public interface Named {
                      @tools.Hint @NotBlank String name();
                      default tools.Extra extra(List<tools.Extra> all) { return null; }
                    }
                    """));
    Compilation app =
        Compilation.in(folder.resolve("app"))
            .dependingOn(library)
            .compile(in("app", "@Json public record A(String name) implements lib.Named {}"));
    assertThat(violations(app, "app.A", "{'name':''}")).containsExactly("name: must not be blank");
  }

  @Test
  void aMissingConstantIsLeftToJavac() {
    Compilation app =
        compile(
            """
            @Json record A(List<String> a) implements Sized {}
            interface Sized { List<@Size(max = GONE) String> a(); }
            @Json record B() { @Min(GONE) int getB() { return 0; } }
            """);
    assertThat(app.errors()).isNotEmpty().allMatch(error -> error.contains("cannot find symbol"));
  }

  @Test
  void typeArgumentsOfAnAccessorAndOfACanonicalConstructor() {
    Compilation app =
        compile(
            """
            @Json public record A(List<String> a, List<String> b, byte[] c) {
              public A(List<String> a, List<@Email String> b, byte[] c) {
                this.a = a; this.b = b; this.c = c;
              }
              public List<@NotBlank String> a() { return a; }
              public byte @NotEmpty [] c() { return c; }
            }
            """);
    assertThat(violations(app, "p.A", "{'a':[''],'b':['x'],'c':''}"))
        .containsExactly(
            "a[0]: must not be blank", "b[0]: must be an email address", "c: must not be empty");
  }

  @Test
  void aConstraintThatIsSaidTwiceIsReportedOnce() {
    Compilation app =
        compile(
            """
            @Json public record A(@NotBlank String a, String b) implements One, Two {}
            interface One { @NotBlank String a(); @Size(min = 1) String b(); }
            interface Two { @NotBlank String a(); @Size(min = 1) String b(); }
            """);
    assertThat(violations(app, "p.A", "{'a':'','b':''}"))
        .containsExactly("a: must not be blank", "b: at least 1 character, got 0");
  }

  @Test
  void notNullHoldsForATypeParameterAndGivesItsMessage() {
    Compilation app =
        compile(
            """
            @Json public record A(Box<@Nullable String> a, @NotNull(message = "say it") String b) {}
            @Json record Box<T>(@NotNull T value) {}
            """);
    assertThat(violations(app, "p.A", "{'a':{}}"))
        .containsExactly("a.value: must not be null", "b: say it");
    assertThat(schema(app, "p.A").get("$defs").get("Box").get("required"))
        .isEqualTo(json("['value']"));
  }

  @Test
  void aGettersResultNeedNotBeFitForJson() {
    Compilation app =
        compile(
            """
            @Json public record A() {
              @Positive long getHuge() { return Long.MAX_VALUE; }
              @Positive double getEndless() { return 1 / 0.0; }
              @Max(0) double getMinusZero() { return -0.0; }
              @Size(max = 1) String getHalf() { return "\\ud800"; }
              @NotEmpty ArrayList<Thread> getThreads() { return new ArrayList<>(Arrays.asList(null, null)); }
              @NotNull <T> Object getAny() { return this; }
              @Size(max = 1) String getNothing() { return null; }
              @Size(max = 1) TreeMap<Integer, @Positive Integer> getTable() { return new TreeMap<>(Map.of(7, 1, 8, 0)); }
              @Min(0) double getURL() { return Double.NaN; }
            }
            """);
    assertThat(violations(app, "p.A", "{}"))
        .containsExactly(
            "table[1]: more than 0, got 0",
            "table: at most 1 entry, got 2",
            "URL: expected a number, got NaN");
  }

  @Test
  void whatAGetterThrowsIsAViolation() {
    Compilation app =
        compile(
            """
            @Json public record A(String a) {
              @AssertTrue boolean isFine() { throw new IllegalStateException("broken"); }
            }
            """);
    assertThat(violations(app, "p.A", "{'a':''}")).containsExactly("fine: broken");
  }

  private Compilation compile(String source) {
    return Compilation.of(folder, in("p", source));
  }

  private static List<String> violations(Compilation app, String type, String document) {
    try {
      codec(app, type + "Codec").decode(json(document));
      return List.of();
    } catch (ValidationException e) {
      return e.violations().stream().map(Violation::toString).toList();
    }
  }
}
