package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JDK is the judge of instants and durations, and RFC 3339 of what the JDK does not read. */
class TimesTest {
  private static final int RUNS = 10_000;
  private static final JsonValue PROPERTIES = PlainCodec.schema().get("properties");

  private static final Pattern ONLY_IN_RFC =
      Pattern.compile(
          "(.*T\\d\\d:\\d\\d):(\\d\\d)(\\.\\d*)?(?:Z|([+-])([01]\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?)");

  @Test
  void instantsAreReadAndWrittenAsTheJdkDoes() {
    int valid = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      String text = new TimeTexts(seed).instant();
      Instant jdk = attempt(Instant::parse, text);
      Instant expected = jdk == null ? attempt(TimesTest::byRfc, text) : jdk;
      assertThat(decode(Codecs.instant(), text)).as(text).isEqualTo(expected);
      if (expected != null) {
        assertThat(Codecs.instant().encode(expected).asString()).isEqualTo(expected.toString());
        assertThat(inSchema("at", text)).as("the schema on %s", text).isTrue();
        valid++;
      } else if (!text.contains(":60") && !text.contains("100000000")) {
        assertThat(inSchema("at", text)).as("the schema on %s", text).isFalse();
      }
    }
    assertThat(valid).isBetween(RUNS / 5, RUNS * 4 / 5);
  }

  @Test
  void durationsAreReadAndWrittenAsTheJdkDoes() {
    int valid = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      String text = new TimeTexts(seed).duration();
      Duration expected = attempt(TimesTest::withWeeks, text.toUpperCase(Locale.ROOT));
      Duration ours = decode(Codecs.duration(), text);
      if (expected != null) {
        assertThat(ours).as(text).isEqualTo(expected);
        assertThat(Codecs.duration().decode(Codecs.duration().encode(ours))).isEqualTo(ours);
        assertThat(inSchema("took", text)).as("the schema on %s", text).isTrue();
        valid++;
      } else if (ours != null) {
        // The JDK gives up as soon as one part overflows, though the sum may fit.
        assertThat(seconds(text)).as(text).isEqualByComparingTo(seconds(ours.toString()));
      } else if (inSchema("took", text)) {
        assertThat(text).as("too long, which a schema cannot say").containsPattern("\\d{13}");
      }
    }
    assertThat(valid).isBetween(RUNS / 5, RUNS * 4 / 5);
  }

  /** Reads any number of decimals, offsets beyond 18 hours, and leap seconds in other zones. */
  private static Instant byRfc(String text) {
    Matcher parts = ONLY_IN_RFC.matcher(text.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return null;
    }
    int offset = 0;
    for (int group = 5; group <= 7; group++) {
      offset =
          offset * 60 + (parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group)));
    }
    String decimals = parts.group(3) == null ? "" : parts.group(3);
    boolean leap = parts.group(2).equals("60");
    if (text.contains("24:00:00") && !decimals.matches("\\.?0*")) {
      return null;
    }
    Instant instant =
        Instant.parse(
                parts.group(1)
                    + (leap ? ":59" : ":" + parts.group(2))
                    + decimals.substring(0, Math.min(10, decimals.length()))
                    + "Z")
            .minusSeconds("-".equals(parts.group(4)) ? -offset : offset);
    boolean endsDay = instant.toString().contains("T23:59:59") || parts.group(1).endsWith("23:59");
    return !leap || endsDay ? instant : null;
  }

  private static Duration withWeeks(String text) {
    return text.matches("[^T]*W")
        ? Duration.parse(text.replaceFirst("W$", "D")).multipliedBy(7)
        : Duration.parse(text);
  }

  private static BigDecimal seconds(String text) {
    BigDecimal sum = BigDecimal.ZERO;
    Matcher part =
        Pattern.compile("([+-]?[\\d.]+)([DHMS])")
            .matcher(text.toUpperCase(Locale.ROOT).replace(',', '.'));
    while (part.find()) {
      int unit = new int[] {86_400, 3600, 60, 1}["DHMS".indexOf(part.group(2))];
      sum = sum.add(new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(unit)));
    }
    return text.startsWith("-") ? sum.negate() : sum;
  }

  private static boolean inSchema(String component, String text) {
    return Pattern.matches(PROPERTIES.get(component).get("pattern").asString(), text);
  }

  private static <T> T decode(Codec<T> codec, String text) {
    try {
      return codec.decode(JsonValue.of(text));
    } catch (ValidationException e) {
      return null;
    }
  }

  private static <T> T attempt(Function<String, T> parser, String text) {
    try {
      return parser.apply(text);
    } catch (DateTimeException | ArithmeticException e) {
      return null;
    }
  }
}
