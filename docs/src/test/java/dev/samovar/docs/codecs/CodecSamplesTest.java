package dev.samovar.docs.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.codec.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The samples do what codecs.md says. */
class CodecSamplesTest {
  @Test
  void theOutputShownIsReal() throws IOException {
    Page page = new Page(" ", "javascript:alert(1)", 0, List.of("a", "b", "c".repeat(57)), null);
    List<Violation> violations = PageCodec.INSTANCE.validate(page);
    Shape group = new Shape.Group(List.of(new Shape.Circle(2)));

    assertThat(violations).hasSize(3);
    assertThat(Files.readString(Path.of("codecs.md")))
        .contains(violations.stream().map(Violation::toString).toList())
        .contains(ShapeCodec.INSTANCE.stringify(group));
  }

  @Test
  void defaultsConstructorsAndOwnCodecsWork() {
    assertThat(SettingsCodec.INSTANCE.parse("{}"))
        .isEqualTo(new Settings(25, Settings.Theme.SYSTEM, List.of()));
    assertThatThrownBy(() -> RangeCodec.INSTANCE.parse("{\"from\":2,\"to\":1}"))
        .hasMessage("to: must not be before from");
    assertThat(Colour.INSTANCE.stringify(new Colour(0xff8000))).isEqualTo("\"ff8000\"");
  }
}
