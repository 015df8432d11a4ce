package dev.samovar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonValueTest {
  private static final JsonValue REPLY =
      JsonValue.parse("{\"items\":[{\"n\":2,\"none\":null}],\"ok\":true}");

  @Test
  void aPathIsFollowedWithoutChecks() {
    assertThat(REPLY.get("items").get(0).get("n").asInt()).isEqualTo(2);
    assertThat(REPLY.get("items").get(1).get("n").get(-1).isNull()).isTrue();
    assertThat(REPLY.get("items").get(0).has("none")).isTrue();
    assertThat(REPLY.has("toString")).isFalse();
    assertThat(REPLY.keys()).containsExactly("items", "ok");
  }

  @Test
  void theWrongKindIsAViolation() {
    assertThatThrownBy(() -> REPLY.get("ok").asString())
        .isInstanceOf(ValidationException.class)
        .hasMessage("expected a string, got true");
    assertThatThrownBy(() -> JsonValue.of(1.5).asInt())
        .hasMessage("expected a 32-bit integer, got 1.5");
    assertThatThrownBy(REPLY::asList).hasMessage("expected an array, got an object");
  }

  @Test
  void equalityIgnoresTheOrderOfFieldsButNotOfElements() {
    JsonValue value = JsonValue.parse("{\"a\":[0,1],\"b\":null}");
    JsonValue reordered = JsonValue.parse("{\"b\":null,\"a\":[-0,1.0]}");
    assertThat(value).isEqualTo(reordered).hasSameHashCodeAs(reordered);
    assertThat(value).isNotEqualTo(JsonValue.parse("{\"a\":[1,0],\"b\":null}"));
    assertThat(value).isNotEqualTo(JsonValue.parse("{\"a\":[0,1],\"c\":null}"));
    assertThat(JsonValue.parse("[]")).isNotEqualTo(JsonValue.parse("{}"));
  }

  @Test
  void aBuilderChangesNothingThatExists() {
    JsonValue.Builder builder = REPLY.toBuilder().remove("items");
    JsonValue first = builder.build();
    builder.put("text", (String) null).put("list", JsonValue.array(JsonValue.of(1L << 40)));

    assertThat(REPLY.size()).isEqualTo(2);
    assertThat(first).hasToString("{\"ok\":true}");
    assertThat(builder.build()).hasToString("{\"ok\":true,\"text\":null,\"list\":[1099511627776]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[1,]", "{\"a\":1,}", "01", "'a'", "\"\t\"", "\"\\x\"", "[1 2]", "NaN", "1 1"})
  void onlyJsonParses(String text) {
    assertThatThrownBy(() -> JsonValue.parse(text))
        .isInstanceOf(ValidationException.class)
        .hasMessageStartingWith("not valid JSON: expected ");
  }

  @Test
  void aByteOrderMarkAndWindowsLineEndsAreSkipped() {
    assertThat(JsonValue.parse("\uFEFF[\r\n1\r\n]\r\n")).hasToString("[1]");
  }

  @Test
  void extremeNestingIsAViolationAndNoStackOverflow() {
    String text = "[".repeat(100_000) + "]".repeat(100_000);
    assertThatThrownBy(() -> Codecs.JSON.parse(text))
        .hasMessageEndingWith("nested more than 90 levels deep");
  }
}
