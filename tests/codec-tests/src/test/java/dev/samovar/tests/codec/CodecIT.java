package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.JavaRegex;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The browser gives the same verdicts, messages and text as the JVM. */
@BrowserTest(sharedBrowser = true)
class CodecIT {
  @Test
  void theExamplesHold(LoadedExtension extension) {
    check(extension, Example.all());
  }

  @ParameterizedTest
  @FieldSource("dev.samovar.tests.codec.Values#TYPES")
  void validAndDamagedDocumentsFareTheSame(String type, LoadedExtension extension) {
    check(
        extension,
        IntStream.range(0, 300)
            .mapToObj(seed -> Example.asOnTheJvm(type, new Documents(seed).of(type).toString()))
            .toList());
  }

  @Test
  void constraintsOnGettersAndInterfacesFareTheSame(LoadedExtension extension) {
    List<Example> examples = new ArrayList<>();
    for (int seed = 0; seed < 300; seed++) {
      Candidates candidates = new Candidates(seed);
      examples.add(Example.asOnTheJvm("Member", Candidates.json(candidates.member()).toString()));
      examples.add(Example.asOnTheJvm("Trip", Candidates.json(candidates.trip(2)).toString()));
    }
    check(extension, examples);
  }

  @Test
  void timesFareTheSame(LoadedExtension extension) {
    List<Example> examples = new ArrayList<>();
    for (int seed = 0; seed < 1_500; seed++) {
      TimeTexts texts = new TimeTexts(seed);
      examples.add(Example.asOnTheJvm("Instant", JsonValue.of(texts.instant()).toString()));
      examples.add(Example.asOnTheJvm("Duration", JsonValue.of(texts.duration()).toString()));
    }
    check(extension, examples);
  }

  @Test
  void anEmailAddressIsWhatTheBrowsersFieldAccepts(LoadedExtension extension) {
    Documents documents = new Documents(4);
    List<String> texts = new ArrayList<>(List.of(""));
    for (int i = 0; i < 500; i++) {
      String typed = documents.mistype("a.b@c-d.ef", "a1.@-_+\"[");
      texts.add(documents.mistype(typed, "a1.@-_+\"["));
    }
    Object inBrowser =
        extension.evaluate(
            """
            texts => texts.map(value =>
              Object.assign(document.createElement('input'), {type: 'email', value}).checkValidity())
            """,
            texts);
    List<Boolean> ours =
        texts.stream()
            .map(text -> JsonValue.object().put("email", text).build().toString())
            .map(form -> Verdicts.of("Form", form).startsWith("{"))
            .toList();
    assertThat(ours).contains(true, false).isEqualTo(inBrowser);
  }

  @Test
  void jsonTextIsReadAndWrittenTheSame(LoadedExtension extension) {
    Values values = new Values(2);
    Documents documents = new Documents(2);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 700; i++) {
      String text = values.json(3).toPrettyString();
      examples.add(Example.asOnTheJvm("text", "\uFEFF" + text));
      examples.add(Example.asOnTheJvm("text", documents.mistype(text, "{}[],:\"\\u0e-+. \t\f")));
      examples.add(Example.asOnTheJvm("text", Double.toString(values.anyDouble())));
    }
    check(extension, examples);
  }

  @Test
  void whatACodecWritesComesBackFromChromesStorageUnchanged(LoadedExtension extension) {
    List<String> written = new ArrayList<>();
    for (String type : Values.TYPES) {
      for (int seed = 0; seed < 100; seed++) {
        written.add(stringify(Verdicts.codec(type), new Values(seed).of(type)));
      }
    }
    Stream.of(
            "[\"\\u0000\\ufffe\\uffff\\ufdd0\\udbff\\udfff\\ufeff\\u2028<\"]",
            "{\"\":1,\"a.b\":2,\"\\u0000\":3,\"toJSON\":4,\"__proto__\":{\"length\":5}}",
            "[2147483648,-2147483649,9007199254740991,1e21,5e-324,1.7976931348623157e308]",
            "[".repeat(90) + "]".repeat(90))
        .forEach(text -> written.add(Codecs.JSON.stringify(JsonValue.parse(text))));

    List<?> read =
        (List<?>)
            extension.evaluate(
                """
                async texts => {
                  await chrome.storage.local.set({...texts.map(text => JSON.parse(text))});
                  return Object.values(await chrome.storage.local.get()).map(item => JSON.stringify(item));
                }
                """,
                written);

    assertThat(read.stream().map(text -> JsonValue.parse((String) text)))
        .containsExactlyElementsOf(written.stream().map(JsonValue::parse).toList());
  }

  @SuppressWarnings("unchecked")
  private static <T> String stringify(Codec<T> codec, Object value) {
    return codec.stringify((T) value);
  }

  @Test
  void aPatternThatTheProcessorAllowsMatchesTheSameStrings(LoadedExtension extension) {
    Values values = new Values(3);
    List<String> texts =
        List.of(
            "",
            "a",
            "A",
            "ab",
            "aab",
            "a b",
            "a\n",
            "\u0085",
            "\u00a0",
            "\uFEFF",
            "\u2028",
            "\u000b",
            "\u00e9",
            "a\u00e9",
            "\u03b1",
            "\uD83E\uDED6",
            "7",
            "\u0663",
            "-",
            "_",
            "&",
            "[",
            "^",
            "\b");
    String[] parts = {
      "a",
      "b",
      "\u00e9",
      "\uD83E\uDED6",
      ".",
      "^",
      "$",
      "|",
      "*",
      "+",
      "?",
      "{2}",
      "{0,1}",
      "{",
      "}",
      "(",
      ")",
      "(a|b)",
      "(?:a*)",
      "(?=a)",
      "(?!a)",
      "(?<=a)",
      "(?<n>a)",
      "[",
      "]",
      "[^",
      "[a-z]",
      "[^\\s]",
      "[^\\S-]",
      "[\\w&]",
      "[\\b]",
      "-",
      "&",
      " ",
      "#",
      "\\s",
      "\\S",
      "\\w",
      "\\W",
      "\\d",
      "\\b",
      "\\B",
      "\\-",
      "\\.",
      "\\n",
      "\\v",
      "\\x41",
      "\\u00e9",
      "\\u{1FAD6}",
      "\\p{L}",
      "\\P{Lu}",
      "\\p{Script=Greek}",
      "\\1"
    };
    Map<String, String> onJvm = new LinkedHashMap<>();
    while (onJvm.size() < 3_000) {
      String source =
          Stream.generate(() -> values.pick(parts))
              .limit(values.pick(1, 2, 3, 4, 5))
              .collect(Collectors.joining());
      try {
        JavaRegex.translate(source);
      } catch (IllegalArgumentException refused) {
        continue;
      }
      var pattern = JavaRegex.translate("^(?:" + source + ")$");
      onJvm.put(
          source,
          texts.stream()
              .map(t -> pattern.matcher(t).find() ? "1" : "0")
              .collect(Collectors.joining()));
    }
    Object inBrowser =
        extension.evaluate(
            """
            ([sources, texts]) => sources.map(source => {
              const regex = new RegExp(`^(?:${source})$`, 'u');
              return [source, texts.map(text => +regex.test(text)).join('')];
            })
            """,
            List.of(List.copyOf(onJvm.keySet()), texts));
    for (Object row : (List<?>) inBrowser) {
      List<?> pair = (List<?>) row;
      assertThat(pair.get(1)).as("%s on %s", pair.get(0), texts).isEqualTo(onJvm.get(pair.get(0)));
    }
    assertThat((List<?>) inBrowser).hasSize(onJvm.size());
  }

  private static void check(LoadedExtension extension, List<Example> examples) {
    List<List<String>> questions =
        examples.stream().map(e -> List.of(e.type(), e.input())).toList();
    List<?> verdicts =
        (List<?>) extension.worker().evaluate("all => all.map(one => verdict(...one))", questions);
    assertThat(verdicts).hasSameSizeAs(examples);
    for (int i = 0; i < examples.size(); i++) {
      assertThat(verdicts.get(i)).as("%s", questions.get(i)).isEqualTo(examples.get(i).verdict());
    }
  }
}
