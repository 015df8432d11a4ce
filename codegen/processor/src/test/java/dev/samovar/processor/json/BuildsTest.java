package dev.samovar.processor.json;

import static dev.samovar.processor.json.Sources.codec;
import static dev.samovar.processor.json.Sources.in;
import static dev.samovar.processor.json.Sources.json;
import static dev.samovar.processor.json.Sources.schema;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.processor.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other modules, partial builds, other processors, and names that could trip generated code. */
class BuildsTest {
  private static final String TAG =
      in(
          "lib",
          "@Json public record Tag<T>(List<@Size(max = 2) String> names, @Nullable T note) {}");

  @TempDir Path folder;

  @Test
  void aRecordFromAnotherModuleKeepsItsTypeAnnotations() {
    Compilation library = Compilation.of(folder.resolve("lib"), TAG);
    Compilation app =
        Compilation.in(folder.resolve("app"))
            .dependingOn(library)
            .compile(in("app", "@Json public record Page(lib.Tag<Boolean> tag) {}"));

    assertThat(schema(app, "app.Page").get("$defs").get("Tag"))
        .isEqualTo(
            json(
                """
                {'type': 'object', 'required': ['names'], 'properties': {
                  'names': {'type': 'array', 'items': {'type': 'string', 'maxLength': 2}},
                  'note': {'anyOf': [{'type': 'boolean'}, {'type': 'null'}]}}}
                """));
    assertThatThrownBy(() -> codec(app, "app.PageCodec").decode(json("{'tag':{'names':['abc']}}")))
        .hasMessage("tag.names[0]: at most 2 characters, got 3");
  }

  @Test
  void aModuleBuiltWithoutTheProcessorIsNamedAsTheCause() {
    Compilation library =
        Compilation.in(folder.resolve("lib"))
            .withOption("-proc:none")
            .compile(TAG, in("lib", "public record Plain() {}"));
    Compilation app =
        Compilation.in(folder.resolve("app"))
            .dependingOn(library)
            .compile(in("app", "@Json record Page(lib.Tag<String> tag,\nlib.Plain plain) {}"));

    assertThat(app.errors())
        .containsExactly(
            "Page.java:1: Tag has @Json but was compiled without its codec. Add samovar-processor"
                + " to the annotation processors of its module.",
            "Page.java:2: Plain has no codec. Annotate it with @Json in its own module, or name"
                + " your own codec here with @Json.With.");
  }

  @Test
  void oneFileOfAUnionMayBeRecompiledAlone() {
    String union = in("p", "@Json public sealed interface Shape permits Dot {}");
    String dot = in("p", "public record Dot(@Nullable String label) implements Shape {}");
    JsonValue whole = schema(Compilation.of(folder, union, dot), "p.Shape");

    assertThat(schema(Compilation.of(folder, union), "p.Shape")).isEqualTo(whole);

    Compilation changed = Compilation.of(folder, dot.replace("@Nullable String label", "int size"));
    Codec<Object> codec = codec(changed, "p.ShapeCodec");
    assertThat(codec.decode(json("{'type':'Dot','size':3}"))).hasToString("Dot[size=3]");
  }

  @Test
  void sourceWinsOverAStaleCodec() {
    String page = in("p", "@Json public record Page(Note note) {}");
    Compilation.of(folder, page, in("p", "@Json public record Note(String old) {}"));
    Compilation again =
        Compilation.of(folder, page, in("p", "@Json public record Note(String now) {}"));

    assertThat(schema(again, "p.Page").get("$defs").get("Note").get("required"))
        .isEqualTo(json("['now']"));
  }

  @Test
  void aTypeThatAnotherProcessorGeneratesIsAwaited() {
    Compilation compilation =
        Compilation.in(folder)
            .withProcessors(new JsonProcessor(), new WritesLate())
            .compile(
                in("p", "@Json public record Outer(Inner inner) {}"),
                in(
                    "p",
                    "@Json public record Inner(@Json.Name(\"l\") @Json.Default(\"A\") Late late,"
                        + " List<@Size(max = Late.MAX) String> texts, @Nullable String note) {}"));

    Codec<Object> codec = codec(compilation, "p.OuterCodec");
    assertThat(codec.encode(codec.decode(json("{'inner':{'texts':[]}}"))))
        .isEqualTo(json("{'inner':{'l':'A','texts':[],'note':null}}"));
    assertThatThrownBy(() -> codec.decode(json("{'inner':{'texts':['ab']}}")))
        .hasMessage("inner.texts[0]: at most 1 character, got 2");
  }

  @Test
  void namesThatGeneratedCodeAlsoUsesDoNoHarm() {
    Compilation compilation =
        Compilation.of(
            folder,
            in(
                "p",
                """
                @Json public record Node(int json, int trail, int mark, int value, int INSTANCE,
                    int $a, Trail Checks, Override override, List<Node> next) {
                  public Node(Integer a, Integer b, Integer c, Integer d, Integer e, Integer f,
                      Trail g, Override h, List<Node> i) { this(0, 0, 0, 0, 0, 0, g, h, i); }
                }
                """),
            in("p", "@Json public record Trail(@Size(max = 1) String Scalars, String java) {}"),
            in("p", "public enum Override { A }"));
    JsonValue node =
        json(
            "{'json':1,'trail':2,'mark':3,'value':4,'INSTANCE':5,'$a':6,"
                + "'Checks':{'Scalars':'s','java':'j'},'override':'A','next':[]}");

    Codec<Object> codec = codec(compilation, "p.NodeCodec");
    assertThat(codec.encode(codec.decode(node))).isEqualTo(node);
  }

  @Test
  void aSchemaMayOutgrowAClassFileConstant() throws ReflectiveOperationException {
    String text = "\uD83E\uDED6".repeat(9_000);
    String part = "@Json.Description(\"" + text + "\") int ";
    Compilation compilation =
        Compilation.of(
            folder, in("p", "@Json public record Big(" + part + "a, " + part + "bb) {}"));

    JsonValue schema = (JsonValue) compilation.load("p.BigCodec").getMethod("schema").invoke(null);
    assertThat(schema).isEqualTo(schema(compilation, "p.Big"));
    assertThat(schema.get("properties").get("bb").get("description").asString()).isEqualTo(text);
  }

  @Test
  void aTypeThatGrowsAsItRecursStillGetsACodec() {
    Compilation compilation =
        Compilation.of(
            folder,
            in("p", "@Json public record Nest<T>(T value, @Nullable Nest<List<T>> next) {}"),
            in("p", "@Json public record Top(Nest<Integer> nest) {}"));

    assertThatThrownBy(
            () ->
                codec(compilation, "p.TopCodec")
                    .decode(json("{'nest':{'value':1,'next':{'value':2}}}")))
        .hasMessage("nest.next.value: expected an array, got 2");
  }

  @Test
  void constraintsOnAnAccessorOrConstructorCount() {
    Compilation compilation =
        Compilation.of(
            folder,
            in(
                "p",
                """
                @Json public record Pair(int a, int b) {
                  public Pair(@Positive int a, int b) { this.a = a; this.b = b; }
                  @Negative public int b() { return b; }
                }
                """));

    assertThatThrownBy(() -> codec(compilation, "p.PairCodec").decode(json("{'a':0,'b':0}")))
        .hasMessage("a: more than 0, got 0; b: less than 0, got 0");
  }

  private static final class WritesLate extends AbstractProcessor {
    private boolean written;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
          out.write("package p; public enum Late { A; static final int MAX = 1; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
