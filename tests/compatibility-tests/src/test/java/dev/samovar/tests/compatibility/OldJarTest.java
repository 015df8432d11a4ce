package dev.samovar.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.tea.Box;
import com.example.tea.Step;
import dev.samovar.codec.Json;
import dev.samovar.codec.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Today's processor builds on classes whose codecs the release generated, as in a user's jar. */
class OldJarTest {
  @Json
  record Order(Box<Step> steps) {}

  @Test
  void aNewCodecReadsAndChecksThroughOldOnes() {
    String json = "{\"steps\":{\"content\":{\"do\":\"pour\",\"millilitres\":5},\"spares\":[]}}";
    Order empty = new Order(new Box<>(new Step.Pour(0), List.of()));

    assertThat(OldJarTest_OrderCodec.INSTANCE.parse(json))
        .isEqualTo(new Order(new Box<>(new Step.Pour(5), List.of())));
    assertThat(OldJarTest_OrderCodec.INSTANCE.validate(empty))
        .map(Violation::path)
        .containsExactly("steps.content.millilitres");
  }

  @Test
  void aNewSchemaIncludesTheOldOnes() {
    assertThat(OldJarTest_OrderCodec.schema().toString())
        .contains("\"millilitres\"", "\"exclusiveMinimum\":0");
  }
}
