package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @ParameterizedTest
  @MethodSource("dev.samovar.tests.codec.Example#all")
  void getsItsVerdict(Example example) {
    assertThat(Verdicts.of(example.type(), example.input())).isEqualTo(example.verdict());
  }

  @Test
  void theSchemaTellsNamesDefaultsAndDescriptions() {
    String expected =
        """
        {
          "$schema": "https://json-schema.org/draft/2020-12/schema",
          "title": "Settings",
          "type": "object",
          "description": "What the user chose.",
          "properties": {
            "page-size": {"type": "integer", "minimum": 1, "maximum": 2147483647, "default": 25,
                          "description": "Rows to show."},
            "level": {"type": "string", "enum": ["LOW", "mid", "HIGH"], "default": "mid"},
            "title": {"type": ["string", "null"], "default": "untitled"},
            "tags": {"type": "array", "items": {"type": "string"}, "default": ["a"]},
            "__proto__": {"type": ["integer", "null"], "minimum": -2147483648, "maximum": 2147483647},
            "constructor": {"type": ["string", "null"]}
          },
          "required": []
        }
        """;
    assertThat(SettingsCodec.schema()).isEqualTo(JsonValue.parse(expected));
  }

  @Test
  void anOwnCodecBringsItsOwnSchema() {
    JsonValue colors = RangeCodec.schema().get("properties").get("colors");
    assertThat(colors).hasToString("{\"type\":\"array\",\"items\":{\"type\":\"string\"}}");
  }
}
