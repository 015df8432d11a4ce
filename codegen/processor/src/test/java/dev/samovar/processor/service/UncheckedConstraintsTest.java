package dev.samovar.processor.service;

import static dev.samovar.processor.service.Sources.in;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.processor.Compilation;
import dev.samovar.processor.MarkedErrors;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A validation annotation around a service is checked by the stubs, or gets a warning. */
class UncheckedConstraintsTest {
  @TempDir Path folder;

  private void expect(String example) {
    MarkedErrors.expect(folder, in("p", example));
  }

  @Test
  void whatNoStubSees() {
    expect(
        """
        @Service @NotNull interface Example {
        //? @NotNull on Example is not checked. Stubs check only the arguments, results and reports that generated codecs encode. Move it to one of those, or check it in the implementation.
          @NotBlank String a(@jakarta.validation.Valid List<@Email String> all, @Min(0) Progress<@Max(9) Integer> done);
          @Url void b(
          //? @Url on Example.b() is not checked. Stubs check only the arguments, results and reports that generated codecs encode. Move it to one of those, or check it in the implementation.
              @NotNull Cancellation stop);
              //? @NotNull on stop of Example.b() is not checked. Stubs check only the arguments, results and reports that generated codecs encode. Move it to one of those, or check it in the implementation.
          default void c(@NotBlank String text) {}
          //? @NotBlank on text of Example.c() is not checked. A method with a body runs in the caller, and no stub sees it. Check it in the body.
          void d(@Even @Even int n);
          //? @Even on n of Example.d() is not checked. No ConstraintValidator runs in an extension. Use supported constraints, or state the rule in a record's getter with @AssertTrue.
        }
        @jakarta.validation.Constraint(validatedBy = {}) @java.lang.annotation.Repeatable(Evens.class)
        @interface Even {}
        @interface Evens { Even[] value(); }
        """);
  }

  @Test
  void anotherDeclarationOfAMethod() {
    expect(
        """
        @Service interface Example extends Base<String> {
          void put(@NotBlank String key, String value);
        }
        interface Base<T> {
          void put(@NotBlank @NotNull String key,
              @Size(max = 9) T value);
              //? @Size on value of Base.put() is not checked. Calls are checked as Example declares them. Write it there too.
        }
        class Handler implements Example {
          public void put(@NotBlank String key, @Email String value) {}
          //? @Email on value of Handler.put() is not checked. Calls are checked as Example declares them. Write it there too.
          void unrelated(@NotBlank String text) {}
        }
        """);
  }

  @Test
  void theMembersOfAnException() {
    expect(
        """
        @Service interface Example { void a() throws Full; }
        @SuppressWarnings("serial") class Full extends Exception {
          Full(@NotBlank String message,
          //? @NotBlank on message of a constructor of Full is not checked. An exception is sent as the parameters of its fullest constructor, and its message is free text. Move it to another of those parameters.
              @Min(0) int size) { super(message); }
          @Max(9) int size() { return 0; }
          //? @Max on Full.size() is not checked. An exception is sent as the parameters of its fullest constructor, and its message is free text. Move it to another of those parameters.
        }
        """);
  }

  @Test
  void aGenericParentsConstraintsAreChecked() {
    Compilation compilation =
        Compilation.of(
            folder,
            in(
                "p",
                """
                @Service interface Names extends Base<@Size(max = 7) String> {}
                interface Base<T> { void put(List<@Size(min = 3) T> all, T one); }
                """));
    assertThat(compilation.errors()).isEmpty();
    JsonValue arguments =
        JsonValue.parse(compilation.resource("META-INF/samovar/schemas/p.Names.put.schema.json"))
            .get("properties")
            .get("args")
            .get("properties");
    assertThat(arguments.get("all").toString()).contains("\"minLength\":3", "\"maxLength\":7");
    assertThat(arguments.get("one").toString()).contains("\"maxLength\":7");
  }
}
