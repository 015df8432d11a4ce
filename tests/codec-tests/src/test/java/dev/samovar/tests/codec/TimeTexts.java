package dev.samovar.tests.codec;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;

/** Makes the text of instants and durations from a seed, in every spelling and with some typos. */
final class TimeTexts {
  private final Random random;
  private final Values values;
  private final Documents typos;

  TimeTexts(long seed) {
    random = new Random(seed);
    values = new Values(random.nextLong());
    typos = new Documents(random.nextLong());
  }

  String instant() {
    if (random.nextInt(4) == 0) {
      return vary(values.pick(values.instant(), Instant.MIN, Instant.MAX, anyInstant()).toString());
    }
    String year =
        values.pick(
            "2026",
            "2024",
            "1900",
            "2000",
            "0000",
            "9999",
            "-0001",
            "-0004",
            "-0000",
            "+2024",
            "+10000",
            "12024",
            "+02024",
            "-12100",
            "+999999999",
            "+1000000000",
            "-1000000000",
            "+1000000001");
    String day = values.pick("01-01", "02-28", "02-29", "04-30", "04-31", "06-30", "12-31");
    String time =
        values.pick(
            "00:00:00",
            "09:30:15",
            "23:59:59",
            "23:59:60",
            "15:59:60",
            "05:29:60",
            "24:00:00",
            "24:00:01",
            "09:30");
    String zone =
        values.pick(
            "Z",
            "Z",
            "+00:00",
            "-00:00",
            "-08:00",
            "+05:30",
            "+18:00",
            "-23:59",
            "+01:02:03",
            "+01",
            "");
    return vary(year + "-" + day + "T" + time + fraction(".") + zone);
  }

  String duration() {
    if (random.nextInt(4) == 0) {
      long seconds = values.pick(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE, anyLong(), anyLong());
      return vary(Duration.ofSeconds(seconds, values.pick(0, 1, 500_000_000)).toString());
    }
    String time = part("H") + part("M") + part(fraction(values.pick(".", ",")) + "S");
    return vary(
        sign()
            + "P"
            + part(values.pick("D", "D", "D", "W", "M"))
            + (time.isEmpty() ? "" : "T")
            + time);
  }

  private Instant anyInstant() {
    return Instant.ofEpochSecond(
        anyLong() % Instant.MAX.getEpochSecond(), random.nextInt(1_000_000_000));
  }

  private long anyLong() {
    return random.nextLong() >> random.nextInt(64);
  }

  private String part(String unit) {
    String amount =
        values.pick("0", "1", "007", "61", "0".repeat(30) + "1", Long.toString(anyLong() >>> 1));
    return random.nextBoolean() ? sign() + amount + unit : "";
  }

  private String sign() {
    return values.pick("", "", "-", "+");
  }

  private String fraction(String point) {
    return random.nextBoolean()
        ? ""
        : point + values.pick("", "0", "5", "250", "000000001", "999999999", "1234567891234");
  }

  private String vary(String text) {
    String typed = random.nextInt(5) == 0 ? typos.mistype(text, "0169-+:.,TZPHMSDW ") : text;
    return random.nextInt(3) == 0 ? typed.toLowerCase(Locale.ROOT) : typed;
  }
}
