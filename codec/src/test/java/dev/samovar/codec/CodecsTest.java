package dev.samovar.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.NodeCodec;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CodecsTest {
  @Test
  void theMessageListsTenViolationsAndTheExceptionHoldsAll() {
    String text = Collections.nCopies(12, "true").toString();
    ValidationException thrown =
        catchThrowableOfType(ValidationException.class, () -> Codecs.list(Codecs.INT).parse(text));

    assertThat(thrown).hasMessageEndingWith("[9]: expected a 32-bit integer, got true; and 2 more");
    assertThat(thrown.violations())
        .hasSize(12)
        .endsWith(new Violation("[11]", "expected a 32-bit integer, got true"));
  }

  @Test
  void validateReturnsWhatEncodeWouldThrow() {
    assertThat(Codecs.DOUBLE.validate(1.0)).isEmpty();
    assertThat(Codecs.STRING.validate(null)).containsExactly(new Violation("", "must not be null"));
  }

  @Test
  void decodedCollectionsCannotBeChanged() {
    List<Integer> list = Codecs.list(Codecs.INT).parse("[1]");
    Set<Integer> set = Codecs.set(Codecs.INT).parse("[1]");
    Map<String, Integer> map = Codecs.map(Codecs.INT).parse("{\"a\":1}");

    assertThatThrownBy(() -> list.set(0, 2)).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(set::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(map::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aConversionThatFindsNothingIsAViolation() {
    Codec<Integer> words = Codecs.STRING.convert(Map.of("one", 1)::get, String::valueOf);

    assertThat(words.parse("\"one\"")).isEqualTo(1);
    assertThatThrownBy(() -> words.parse("\"two\"")).hasMessage("not a valid value");
  }

  @Test
  void twoKeysThatAreOneInJsonAreRefused() {
    Codec<String> lowerCase =
        Codecs.STRING.convert(text -> text, text -> text.toLowerCase(Locale.ROOT));
    Codec<Map<String, Integer>> map =
        Containers.map(NodeCodec.from(lowerCase), NodeCodec.from(Codecs.INT));

    assertThat(map.validate(Map.of("a", 1, "A", 2)))
        .containsExactly(new Violation("[\"a\"]", "invalid key: repeats an earlier key"));
  }

  @Test
  void aUuidIsReadInEitherCase() {
    String text = "0F8FAD5B-D9CB-469F-A165-70867728950E";
    assertThat(Codecs.uuid().decode(JsonValue.of(text))).isEqualTo(UUID.fromString(text));
  }
}
