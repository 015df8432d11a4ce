package dev.samovar.processor.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.processor.Compilation;
import dev.samovar.processor.MarkedErrors;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples are marked as {@link MarkedErrors} reads them. */
class DiagnosticsTest {
  @TempDir Path folder;

  private void expect(String example) {
    MarkedErrors.expect(folder, Sources.in("p", example));
  }

  @Test
  void unsupportedTypes() {
    expect(
        """
        @Json record Example(
          Object any,
          //! Object has no codec. Use JsonValue for any JSON, or name your own codec with @Json.With.
          Date date,
          //! Date has no codec. Use Instant, or name your own codec with @Json.With.
          java.time.LocalDate day,
          //! LocalDate has no codec. Use Instant or Duration, or name your own codec with @Json.With.
          List<java.net.URI> links,
          //! URI has no codec. Use a String with @Url, or name your own codec with @Json.With.
          ArrayList<String> list,
          //! ArrayList<String> has no codec. Use List, or name your own codec with @Json.With.
          TreeMap<String, String> sorted,
          //! TreeMap<String, String> has no codec. Use Map, or name your own codec with @Json.With.
          Thread thread,
          //! Thread has no codec. Use a @Json record or sealed interface, or name your own codec with @Json.With.
          int[] numbers,
          //! int[] has no codec: the only supported array is byte[]. Use List<Integer>.
          @SuppressWarnings("rawtypes") List raw,
          //! List is a raw type. Give it type arguments.
          List<? extends Number> some,
          //! ? extends Number does not say which type to decode. Name one exact type in its place.
          Map<Integer, String> byId,
          //! The keys of Map<Integer, String> must be strings in JSON, and never null. Use String, an enum or UUID for the key, or a List of records.
          Plain plain,
          //! Plain has no codec. Annotate it with @Json.
          Hidden hidden,
          //! Generated code cannot reach Hidden. Make it package-private or public.
          Empty empty) {
          //! Empty has no constants, so no value is valid. Add one.
          record Plain() {}
          private enum Hidden { A }
          enum Empty {}
        }
        """);
  }

  @Test
  void ambiguousNulls() {
    expect(
        """
        @Json record Example(
          @Nullable int a,
          //! int cannot be null. Use Integer, or remove @Nullable.
          @Nullable Optional<String> b,
          //! JSON cannot tell a null Optional from an empty one. Remove @Nullable.
          Optional<Optional<String>> c,
          //! JSON cannot tell an empty Optional from one with an absent value. Remove the inner Optional or @Nullable.
          @Nullable @NotNull String d) {}
          //! @NotNull contradicts @Nullable. Remove one of them.
        """);
  }

  @Test
  void misusedConstraints() {
    expect(
        """
        @Json record Example(
          @NotBlank int a,
          //! @NotBlank applies to a String, not int. Remove it.
          @Email List<String> b,
          //! @Email applies to a String, not List<String>. Move it to the type argument.
          @Size(max = 3) Optional<String> c,
          //! @Size applies to a String, List, Set, Map or byte[], not Optional<String>. Move it to the type argument.
          List<@Min(1) String> d,
          //! @Min applies to a number, not String. Remove it.
          @AssertTrue String e,
          //! @AssertTrue applies to a boolean, not String. Remove it.
          @Size(min = 3, max = 2) String f,
          //! @Size(min = 3, max = 2) is not a range. Use 0 <= min <= max.
          @DecimalMin("1,5") double g,
          //! @DecimalMin("1,5") is not a number. Write one such as "0.5".
          @Past java.time.Instant h,
          //! @Past is not supported. Check it in a record's compact constructor, where an exception becomes a violation.
          @Custom String i,
          //! @Custom is not supported. Check it in a record's compact constructor, where an exception becomes a violation.
          @Min(value = 1, groups = Runnable.class) int j,
          //! @Min has groups, but every constraint is always checked. Remove them.
          @Min(value = 1, message = "at least {value}") int k,
          //! The message of @Min is not interpolated. Write it out without {...}.
          @Url(schemes = "https://") String l,
          //! "https://" is not a URL scheme. Write only the name, as in "https".
          @Url(schemes = {}) String m) {
          //! @Url allows no scheme. List at least one, such as "https".
          @jakarta.validation.Constraint(validatedBy = {}) @interface Custom {}
          @Json @Custom record Whole() {}
          //! @Custom is not checked on a whole type. Move it to a component, or check it in the compact constructor.
        }
        """);
  }

  @Test
  void constraintsFromBeforeJakarta() {
    Compilation compilation =
        Compilation.of(
            folder,
            "package javax.validation; public @interface Constraint {}",
            "package javax.validation.constraints; @javax.validation.Constraint"
                + " public @interface NotBlank {}",
            Sources.in("p", "@Json record A(@javax.validation.constraints.NotBlank String a) {}"));
    assertThat(compilation.errors())
        .containsExactly(
            "A.java:1: @NotBlank is from javax.validation. Import"
                + " jakarta.validation.constraints.NotBlank.");
  }

  @Test
  void patternsThatOnlyJavaUnderstands() {
    expect(
        """
        @Json record Example(
          @Pattern(regexp = "a++") String a,
          //! @Pattern runs on the browser's RegExp and cannot use a++: possessive quantifiers are Java's own; remove the +.
          @Pattern(regexp = "(?i)a") String b,
          //! @Pattern runs on the browser's RegExp and cannot use (?i)a: inline flags and atomic groups are not supported; use (?:...), and [aA] for either case.
          @Pattern(regexp = "a)(b") String c,
          //! @Pattern runs on the browser's RegExp and cannot use a)(b: a ) closes no group; write \\) for the character.
          @Pattern(regexp = "a", flags = Pattern.Flag.DOTALL) String d) {}
          //! @Pattern has flags, which JSON Schema lacks. Put them in the pattern: [a-zA-Z] for either case, [\\s\\S] for any character.
        """);
  }

  @Test
  void badDefaults() {
    expect(
        """
        @Json record Example(
          @Json.Default("0") @Min(1) int a,
          //! The default 0 of a does not meet {"minimum":1}. Give a valid value.
          @Json.Default("1.5") int b,
          //! The default 1.5 of b does not meet {"type":"integer"}. Give a valid value.
          @Json.Default("PINK") @Nullable Color c,
          //! The default "PINK" of c does not meet {"enum":["RED"]}. Give a valid value.
          @Json.Default("[\\" \\"]") List<@NotBlank String> d,
          //! The default [" "] of d does not meet {"pattern":"\\\\S"}. Give a valid value.
          @Json.Default("{}") Inner e) {
          //! The default {} of e does not meet {"required":["n"]}. Give a valid value.
          enum Color { RED }
          @Json record Inner(int n) {}
          @Json record Other(@Json.Default("yes") boolean f) {}
          //! @Json.Default("yes") is not usable: not valid JSON: expected a value at position 0. Write JSON such as 25, true, [] or {}.
        }
        """);
  }

  @Test
  void badDeclarations() {
    expect(
        """
        @Json class Example {
        //! @Json needs a record, an enum or a sealed interface. Make Example one, or write a Codec for it and name that with @Json.With.
          @Json private record Secret() {}
          //! Generated code cannot reach Secret. Make it package-private or public.
          @Json record Twice(int a,
            @Json.Name("a") int b) {}
            //! Two components are called "a" in JSON. Change a @Json.Name.
          @Json enum Same { A, @Json.Name("A") B }
          //! Two constants of Same are called "A" in JSON. Change a @Json.Name.
        }
        @Json record Taken() {}
        //! @Json would generate TakenCodec, but that class exists. Rename it.
        class TakenCodec {}
        """);
  }

  @Test
  void badUnions() {
    expect(
        """
        @Json sealed interface Example {
          final class Plain implements Example {}
          //! Plain is part of the @Json interface Example. Make it a record or a sealed interface.
        }
        @Json sealed interface Tagged {
          record File(String type) implements Tagged {}
          //! File has a field "type", which is the tag of Tagged. Rename it with @Json.Name, or set @Json(tag = ...).
        }
        @Json sealed interface Named {
          record A() implements Named {}
          @Json.Name("A") record B() implements Named {}
          //! Two records of Named are called "A" in JSON. Give one a @Json.Name.
        }
        @Json sealed interface Open {
          record Some<T>(T value) implements Open {}
          //! The codec of Open cannot know the T of Some. Pass it on as a type argument of Open, or use an exact type.
        }
        """);
  }

  @Test
  void badOwnCodecs() {
    expect(
        """
        @Json record Example(
          @Json.With(Text.class) Date a,
          //! Text gives no Codec<Date>. Add a static field INSTANCE of that type, or make it a static class that implements it and has a constructor without parameters.
          @Json.With(int.class) Date b,
          //! @Json.With needs a class, not int. Name your codec's class.
          @Json.With(Text.class) @NotBlank String c,
          //! @NotBlank cannot see inside a @Json.With codec. Check it in that codec.
          @Json.With(value = Text.class, schema = "{") String d,
          //! The schema of @Json.With is not valid JSON: expected '"' at position 1. Correct it.
          @Json.With(value = Text.class, schema = "[]") String e) {
          //! The schema of @Json.With must be an object with no $ref. Write it in full.
          static class Text { static final Codec<String> INSTANCE = Codecs.STRING; }
          @Json @Json.With(Text.class) record Both() {}
          //! Both would have two codecs: a generated one and the one in @Json.With. Remove one.
        }
        """);
  }

  @Test
  void aMissingTypeIsLeftToJavac() {
    Compilation compilation =
        Compilation.of(
            folder, Sources.in("p", "@Json record A(Gone a, @Size(max = NO) String b) {}"));
    assertThat(compilation.errors()).isNotEmpty().allMatch(e -> e.contains("cannot find symbol"));
  }
}
