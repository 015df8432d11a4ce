package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final int RUNS = 500;

  @ParameterizedTest
  @ValueSource(strings = {"Page", "Settings", "Shape", "Drawing"})
  void aValueComesBackEqual(String type) {
    for (int seed = 0; seed < RUNS; seed++) {
      Object value = new Values(seed).of(type);
      assertThat(throughText(type, value)).as("seed %d", seed).isEqualTo(value);
    }
  }

  /** These have a byte[], which a record's equals compares by identity. */
  @ParameterizedTest
  @ValueSource(strings = {"Plain", "Form"})
  void eachComponentComesBackEqual(String type) throws ReflectiveOperationException {
    for (int seed = 0; seed < RUNS; seed++) {
      Object value = new Values(seed).of(type);
      Object back = throughText(type, value);
      for (var component : value.getClass().getRecordComponents()) {
        assertThat(component.getAccessor().invoke(back))
            .as("%s, seed %d", component.getName(), seed)
            .isEqualTo(component.getAccessor().invoke(value));
      }
    }
  }

  @Test
  void timesAreWrittenAsTheJdkReadsThem() {
    Values values = new Values(1);
    for (int i = 0; i < 10 * RUNS; i++) {
      Instant instant = values.instant();
      Duration duration = values.duration();
      assertThat(Codecs.instant().encode(instant).asString()).isEqualTo(instant.toString());
      assertThat(Duration.parse(Codecs.duration().encode(duration).asString())).isEqualTo(duration);
    }
  }

  @SuppressWarnings("unchecked")
  private static Object throughText(String type, Object value) {
    Codec<Object> codec = (Codec<Object>) Verdicts.codec(type);
    return codec.parse(codec.stringify(value));
  }
}
