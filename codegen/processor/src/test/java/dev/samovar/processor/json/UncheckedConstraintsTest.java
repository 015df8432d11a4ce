package dev.samovar.processor.json;

import static dev.samovar.processor.json.Sources.in;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.processor.Compilation;
import dev.samovar.processor.MarkedErrors;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A validation annotation that is not checked gets a warning, and the program still builds. */
class UncheckedConstraintsTest {
  private static final String IMPORTS =
      "import jakarta.validation.*; import jakarta.validation.groups.*; import java.lang.annotation.*; ";

  @TempDir Path folder;

  private void expect(String example) {
    MarkedErrors.expect(folder, in("p", IMPORTS + example));
  }

  @Test
  void membersThatACodecDoesNotCall() {
    expect(
        """
        @Json record Example(String a) {
          @NotBlank static String shared = "";
          //? @NotBlank on Example.shared is not checked. A static member is no part of a value. Remove the annotation.
          @NotNull static Example getDefault() { return null; }
          //? @NotNull on Example.getDefault() is not checked. A static member is no part of a value. Remove the annotation.
          @Valid Example(
          //? @Valid on a constructor of Example is not checked. Codecs check values, not calls. Move it to a component or a getter, or check it in the body.
              @Min(1) int n) { this("" + n); }
              //? @Min on n of a constructor of Example is not checked. Codecs check values, not calls. Move it to a component or a getter, or check it in the body.
          void take(List<@Email String> all) {}
          //? @Email on all of Example.take() is not checked. Codecs check values, not calls. Move it to a component or a getter, or check it in the body.
          @AssertTrue private boolean isHidden() { return false; }
          //? @AssertTrue on Example.isHidden() is not checked. Generated code cannot call a private method. Remove private.
          @AssertTrue
          //? @AssertTrue on Example.ordered() is not checked. A codec calls getters only. Start the method's name with get, is or has.
          boolean ordered() { return false; }
          @NotBlank String getFile() throws java.io.IOException { return a; }
          //? @NotBlank on Example.getFile() is not checked. A codec cannot call a method that throws a checked exception. Catch it inside.
        }
        """);
  }

  @Test
  void misuseThatIsAnErrorOnAComponent() {
    expect(
        """
        @Json record Example(String a) {
          @NotBlank int getA() { return 0; }
          //? @NotBlank on Example.getA() is not checked. @NotBlank applies to a String, not int. Remove it.
          @Past java.time.Instant getB() { return null; }
          //? @Past on Example.getB() is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
          @Min(value = 1, groups = Runnable.class) int getC() { return 0; }
          //? @Min on Example.getC() is not checked. @Min has groups, but every constraint is always checked. Remove them.
          @AssertTrue(message = "{key}") boolean isD() { return true; }
          //? @AssertTrue on Example.isD() is not checked. The message of @AssertTrue is not interpolated. Write it out without {...}.
          @NotNull @Nullable String getE() { return null; }
          //? @NotNull on Example.getE() is not checked. It contradicts @Nullable. Remove one of them.
          @Valid Example getF() { return this; }
          //? @Valid on Example.getF() is not checked. Only what a generated codec encodes is validated. Check it in your own code.
          Iterable<@NotBlank String> getG() { return null; }
          //? @NotBlank on Example.getG() is not checked. No generated codec reaches that type argument. Check it in your own code.
        }
        """);
  }

  @Test
  void customConstraintsThatAreRepeatedOrComposed() {
    expect(
        """
        @Json
        @Even(1) @Even(2) record Example(
          //? @Even on Example is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
          @Even(1) @Even(2) int a,
          //? @Even on Example.a is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
          List<@Even.List(@Even(3)) Integer> b,
          //? @Even on Example.b is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
          @Title String c,
          //? @Title on Example.c is not checked. The constraints on its declaration do not carry over. Write them here.
          @OnMethod String e,
          //? @OnMethod on Example.e() is not checked. The constraints on its declaration do not carry over. Write them here.
          @OnComponent String d) {}
          //? @OnComponent on Example.d is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
        @Constraint(validatedBy = {}) @Repeatable(Even.List.class)
        @Target({ElementType.TYPE_USE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
        @interface Even {
          int value();
          @Target({ElementType.TYPE_USE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
          @interface List { Even[] value(); }
        }
        @NotBlank @Size(max = 9) @interface Title {}
        @NotBlank @Target(ElementType.METHOD) @interface OnMethod {}
        @Constraint(validatedBy = {}) @Target(ElementType.RECORD_COMPONENT) @interface OnComponent {}
        """);
  }

  @Test
  void groupsPayloadsAndCascades() {
    expect(
        """
        @Json
        @GroupSequence(Example.class)
        //? @GroupSequence on Example is not checked. There are no groups: every constraint is always checked. Remove it.
        record Example(
          @Valid Inner a,
          List<@Valid Inner> b,
          @Valid @ConvertGroup(from = Default.class, to = Runnable.class) Inner c,
          //? @ConvertGroup on Example.c is not checked. There are no groups: every constraint is always checked. Remove it.
          @Min(value = 1, payload = Severe.class) int d,
          //? The payload of @Min on Example.d is ignored. A Violation has only a path and a message. Remove the payload.
          Optional<@NotNull String> e) {
          //? @NotNull on Example.e is not checked. An Optional may always be empty. Use its content's type instead.
          @Json record Inner() {}
          interface Severe extends Payload {}
          @jakarta.validation.executable.ValidateOnExecution int getF() { return 0; }
          //? @ValidateOnExecution on Example.getF() is not checked. It means nothing to a codec. Remove it.
        }
        """);
  }

  @Test
  void placesInATypeThatHoldNoValue() {
    expect(
        """
        @Json record Example<@NotNull T>(T a) {}
        //? @NotNull on Example is not checked. No value stands in a bound, a supertype or the like. Move it to where the type is used.
        @Json record Bounded<T extends @NotBlank String>(T a) {}
        //? @NotBlank on Bounded is not checked. No value stands in a bound, a supertype or the like. Move it to where the type is used.
        interface Holder<T> { T a(); }
        @Json record Passed(String a) implements Holder<@Email String> {
        //? @Email on Passed is not checked. No value stands in a bound, a supertype or the like. Move it to where the type is used.
          List<? extends @NotBlank String> getAll() { return null; }
          //? @NotBlank on Passed.getAll() is not checked. No value stands in a bound, a supertype or the like. Move it to where the type is used.
          @NotBlank String[] getArray() { return null; }
          //? @NotBlank on Passed.getArray() is not checked. @NotBlank applies to a String, not String[]. Remove it.
        }
        """);
  }

  @Test
  void anInterfaceOrEnumIsReportedOnceForAllItsUsers() {
    expect(
        """
        @Json sealed interface Example extends Base {
          record A(Level level) implements Example {}
          record B(Level level) implements Example {}
        }
        @NotNull interface Base {
        //? @NotNull on Base is not checked. A whole type is not checked. State the rule in a getter with @AssertTrue.
          @NotNull default String toJson() { return ""; }
          //? @NotNull on Base.toJson() is not checked. A codec calls getters only. Start the method's name with get, is or has.
        }
        enum Level {
          LOW;
          @Positive int getWeight() { return 0; }
          //? @Positive on Level.getWeight() is not checked. Only the name of an enum's constant is encoded. Check it in the enum's constructor.
        }
        """);
  }

  @Test
  void whatIsBehindAnOwnCodec() {
    expect(
        """
        @Json record Example(
          @Json.With(Texts.class) List<@NotBlank String> a,
          //? @NotBlank on Example.a is not checked. No generated codec reaches that type argument. Check it in your own code.
          @Valid Colour b) {}
          //? @Valid on Example.b is not checked. Only what a generated codec encodes is validated. Check it in your own code.
        class Texts { static final Codec<List<String>> INSTANCE = Codecs.list(Codecs.STRING); }
        @Json.With(Colour.class) record Colour(
          @Min(0) int rgb) {
          //? @Min on Colour.rgb is not checked. The type has a codec of its own, by @Json.With. Check it in that codec.
          static final Codec<Colour> INSTANCE = Codecs.INT.convert(Colour::new, Colour::rgb);
        }
        """);
  }

  @Test
  void aDefaultThatBreaksAnInheritedConstraint() {
    expect(
        """
        @Json record Example(
          @Json.Default("0") int size,
          //? The default 0 of size does not meet {"minimum":1}, so only stored data may leave it out. Give a valid value.
          @Json.Default("{}") Inner inner) implements Sized {}
          //? The default {} of inner does not meet {"required":["name"]}, so only stored data may leave it out. Give a valid value.
        interface Sized { @Min(1) int size(); }
        interface Named { @NotNull String name(); }
        @Json record Inner(@Nullable String name) implements Named {}
        """);
  }

  @Test
  void annotationsFromBeforeJakarta() {
    Compilation library =
        Compilation.of(
            folder.resolve("lib"),
            "package javax.validation; public @interface Constraint {}",
            "package javax.validation; public @interface Valid {}",
            "package javax.validation.constraints; @javax.validation.Constraint public @interface"
                + " Email { @interface List { Email[] value(); } }");
    MarkedErrors.expect(
        Compilation.in(folder.resolve("app")).dependingOn(library),
        """
        import javax.validation.constraints.Email; @dev.samovar.codec.Json record Example(
          @javax.validation.Valid String a,
          //? @Valid on Example.a is not checked. It is from javax.validation. Import jakarta.validation.Valid.
          @Email.List(@Email) String b) {
          //? @Email on Example.b is not checked. It is from javax.validation. Import jakarta.validation.constraints.Email.
          @Email String getC() { return ""; }
          //? @Email on Example.getC() is not checked. It is from javax.validation. Import jakarta.validation.constraints.Email.
        }
        """);
  }

  @Test
  void aCompiledInterfaceIsReportedAtTheRecord() {
    Compilation library =
        Compilation.of(
            folder.resolve("lib"),
            in("lib", "public interface Dated { List<java.time.@Past Instant> dates(); }"));
    MarkedErrors.expect(
        Compilation.in(folder.resolve("app")).dependingOn(library),
        in(
            "app",
            """
            @Json record Example(List<java.time.Instant> dates) implements lib.Dated {}
            //? @Past on Dated.dates() is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
            """));
  }

  @Test
  void aCompiledInterfaceWhoseAnnotationsAreNotOnTheClassPath() {
    Compilation library =
        Compilation.of(
            folder.resolve("lib"),
            in("lib", "public interface Named { @NotBlank String name(); }"));
    MarkedErrors.expect(
        Compilation.in(folder.resolve("app"))
            .dependingOn(library)
            .without("jakarta.validation-api"),
        """
        @dev.samovar.codec.Json record Example(String name) implements lib.Named {}
        //? @jakarta.validation.constraints.NotBlank in Named is not checked, as it is not on the class path. Add its jar, such as jakarta.validation-api, as a provided dependency.
        """);
  }

  @Test
  void theWarningOutlastsNowarnButCanBeSuppressed() {
    String source =
        """
        @Json record A(String a) {
          @SuppressWarnings("unchecked-constraint") @Past Date getB() { return null; }
          @Past Date getC() { return null; }
        }
        """;
    assertThat(Compilation.in(folder).withOption("-nowarn").compile(in("p", source)).errors())
        .singleElement()
        .asString()
        .startsWith("A.java:3: [unchecked-constraint] @Past on A.getC()");
  }
}
