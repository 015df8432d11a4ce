package dev.samovar.processor.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.processor.Compilation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Interfaces of awkward shapes give code that compiles without a warning. */
class BuildsTest {
  private static final String SHELF =
      Sources.in(
          "q",
          """
          public interface Shelf<T> {
            List<T> find(@NotBlank String text, List<@Size(max = 3) String> tags) throws Gone;
            default int size() { return 0; }
            @SuppressWarnings("serial") class Gone extends Exception {
              public Gone(int id) {}
              public int getId() { return 1; }
            }
          }""");
  private static final String WORDS =
      Sources.in("p", "@Service interface Words extends q.Shelf<String> {}");

  @TempDir Path folder;

  @Test
  void namesThatTheGeneratedCodeAlsoUses() {
    Compilation compilation =
        Compilation.of(
            folder,
            Sources.in(
                "p",
                """
                @Service interface Clash {
                  String route = "a constant";
                  @Json record Request(int id) {}
                  @Json record RpcClient(int id) {}
                  @SuppressWarnings("serial") class Fields extends Exception {}
                  Request serve(Request call, RpcClient route, Incoming service, int thrown) throws Fields;
                  void dispatch(@Nullable String call_, Optional<Route> größe, byte[] $);
                  @Deprecated List<Map<String, Long>> 名前();
                }"""),
            Sources.in("p", "@Json record Incoming(int id) {}"),
            Sources.in("p", "enum Route { NORTH }"),
            Sources.in("p", "class Integer {}"));
    assertThat(compilation.load("p.ClashRpc")).hasDeclaredMethods("serve", "inWorker", "inTab");
  }

  @Test
  void aCompiledParentIsRefusedSinceItsConstraintsWouldBeLost() {
    Compilation compilation =
        Compilation.in(folder)
            .dependingOn(Compilation.of(folder.resolve("library"), SHELF))
            .compile(WORDS);
    assertThat(compilation.errors())
        .containsExactly(
            "Words.java:1: find comes from the compiled Shelf, in which javac hides @Nullable and"
                + " some constraints. Declare the method again here, with its annotations.");
  }

  @Test
  void aParentBringsItsMethodsAndConstraints() {
    Compilation compilation = Compilation.of(folder, SHELF, WORDS);
    JsonValue find = schema(compilation, "p.Words.find").get("properties");
    assertThat(find.get("result").get("items").get("type").asString()).isEqualTo("string");
    JsonValue arguments = find.get("args").get("properties");
    assertThat(arguments.get("text").has("pattern")).isTrue();
    assertThat(arguments.get("tags").get("items").get("maxLength").asInt()).isEqualTo(3);
  }

  @Test
  void eachMethodHasASchemaOfItsMessages() {
    Compilation compilation =
        Compilation.of(
            folder,
            Sources.in(
                "p",
                """
                @Service("shop") interface Shop {
                  void order(@Min(1) int cups, @Nullable Boolean milk, Progress<Boolean> ready, Cancellation stop)
                      throws java.io.IOException, CallTimeoutException;
                }"""));
    String expected =
        """
        {'$schema':'https://json-schema.org/draft/2020-12/schema','title':'shop.order','type':'object',
         'properties':{
           'args':{'type':'object','required':['cups'],'properties':{
             'cups':{'type':'integer','minimum':1,'maximum':2147483647},'milk':{'type':['boolean','null']}}},
           'progress':{'type':'boolean'},
           'result':{'type':'null'},
           'error':{'allOf':[{
             'if':{'properties':{'code':{'const':'declared'},'type':{'const':'IOException'}}},
             'then':{'properties':{'data':{'type':'object','required':[],
               'properties':{'message':{'type':['string','null']}}}}}}]}}}""";
    assertThat(schema(compilation, "p.Shop.order"))
        .isEqualTo(JsonValue.parse(expected.replace('\'', '"')));
  }

  private static JsonValue schema(Compilation compilation, String name) {
    assertThat(compilation.errors()).isEmpty();
    return JsonValue.parse(
        compilation.resource("META-INF/samovar/schemas/" + name + ".schema.json"));
  }
}
