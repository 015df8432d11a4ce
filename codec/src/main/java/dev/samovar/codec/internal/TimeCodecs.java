package dev.samovar.codec.internal;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The codecs for instants and durations, without java.time's formatters and their kilobytes. */
public final class TimeCodecs {
  /** RFC 3339 without leap seconds, down to which days each month has. */
  public static final String INSTANT_PATTERN =
      "^(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)"
          + "|(?:0[13578]|1[02])-31)"
          + "|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)"
          + "T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d{1,9})?"
          + "(?:Z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)$";

  /** Days and time only, with few enough digits that the sum fits a long. */
  public static final String DURATION_PATTERN =
      "^-?P(?:\\d{1,12}D|(?:\\d{1,12}D)?T(?=\\d)(?:\\d{1,15}H)?(?:\\d{1,15}M)?"
          + "(?:\\d{1,15}(?:\\.\\d{1,9})?S)?)$";

  private static final int DAY = 86_400;
  private static final int DAYS_TO_1970 = 719_528;
  private static final int DAYS_TO_10000 = 3_652_425;
  private static final double MAX_DURATION_SECONDS = 3.5e18;

  private TimeCodecs() {}

  public static NodeCodec<Instant> instants() {
    return new TextCodec<>(INSTANT_PATTERN, "a time such as 2026-03-01T09:30:00Z") {
      @Override
      Instant fromText(String text) {
        int day = daysBefore(number(text, 0), number(text, 5)) + number(text, 8) - 1;
        int second = clock(text, 11) + number(text, 17);
        int zone = text.length() - 6;
        if (text.charAt(zone + 5) != 'Z') {
          second += (text.charAt(zone) == '-' ? 1 : -1) * clock(text, zone + 1);
        }
        return Instant.ofEpochSecond((long) (day - DAYS_TO_1970) * DAY + second, nanos(text));
      }

      @Override
      @Nullable String toText(Instant value, Trail trail) {
        long seconds = value.getEpochSecond() + (long) DAYS_TO_1970 * DAY;
        if (seconds < 0 || seconds / DAY >= DAYS_TO_10000) {
          trail.fail("the year must be from 0 to 9999");
          return null;
        }
        int day = (int) (seconds / DAY);
        int second = (int) (seconds % DAY);
        int year = day / 366;
        while (daysBefore(year + 1, 1) <= day) {
          year++;
        }
        int month = 12;
        while (daysBefore(year, month) > day) {
          month--;
        }
        StringBuilder text = new StringBuilder();
        pad(text, year, 1000).append('-');
        pad(text, month, 10).append('-');
        pad(text, day - daysBefore(year, month) + 1, 10).append('T');
        pad(text, second / 3600, 10).append(':');
        pad(text, second / 60 % 60, 10).append(':');
        pad(text, second % 60, 10);
        return fraction(text, value.getNano()).append('Z').toString();
      }
    };
  }

  public static NodeCodec<Duration> durations() {
    return new TextCodec<>(DURATION_PATTERN, "a duration such as PT1H30M") {
      @Override
      Duration fromText(String text) {
        long seconds = 0;
        long amount = 0;
        int point = text.indexOf('.');
        for (int i = 0; i < (point < 0 ? text.length() : point + 1); i++) {
          char c = text.charAt(i);
          if (c >= '0' && c <= '9') {
            amount = amount * 10 + (c - '0');
          } else {
            seconds += amount * (c == 'D' ? DAY : c == 'H' ? 3600 : c == 'M' ? 60 : 1);
            amount = 0;
          }
        }
        int sign = text.charAt(0) == '-' ? -1 : 1;
        return Duration.ofSeconds(sign * seconds, (long) sign * nanos(text));
      }

      @Override
      @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // Paired with getNano.
      @Nullable String toText(Duration value, Trail trail) {
        long seconds = value.getSeconds();
        int nanos = value.getNano();
        if (Math.abs((double) seconds) > MAX_DURATION_SECONDS) {
          trail.fail("must be shorter than 100 billion years");
          return null;
        }
        StringBuilder text = new StringBuilder(seconds < 0 ? "-PT" : "PT");
        if (seconds < 0) {
          seconds = nanos == 0 ? -seconds : -seconds - 1;
          nanos = nanos == 0 ? 0 : 1_000_000_000 - nanos;
        }
        long hours = seconds / 3600;
        if (hours > 0) {
          text.append(Nodes.text(Nodes.ofNumber((double) hours))).append('H');
        }
        int rest = (int) (seconds % 3600);
        if (rest >= 60) {
          text.append(rest / 60).append('M');
        }
        if (rest % 60 != 0 || nanos != 0 || seconds == 0) {
          fraction(text.append(rest % 60), nanos).append('S');
        }
        return text.toString();
      }
    };
  }

  /** Counts the days from the start of year 0 to the start of a month. */
  private static int daysBefore(int year, int month) {
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int years = 365 * year + (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
    return years + (367 * month - 362) / 12 - (month <= 2 ? 0 : leap ? 1 : 2);
  }

  /** Reads {@code hh:mm} as seconds. */
  private static int clock(String text, int start) {
    return number(text, start) * 3600 + number(text, start + 3) * 60;
  }

  private static int number(String text, int start) {
    int value = 0;
    for (int i = start; isDigit(text, i); i++) {
      value = value * 10 + text.charAt(i) - '0';
    }
    return value;
  }

  private static int nanos(String text) {
    int point = text.indexOf('.');
    int nanos = 0;
    for (int i = point + 1, unit = 100_000_000; point >= 0 && isDigit(text, i); i++, unit /= 10) {
      nanos += (text.charAt(i) - '0') * unit;
    }
    return nanos;
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  /** Appends 0, 3, 6 or 9 decimals, as {@code Instant.toString} does. */
  private static StringBuilder fraction(StringBuilder text, int nanos) {
    for (int rest = nanos, unit = 1_000_000; rest != 0; rest %= unit, unit /= 1000) {
      pad(unit == 1_000_000 ? text.append('.') : text, rest / unit, 100);
    }
    return text;
  }

  private static StringBuilder pad(StringBuilder text, int value, int highestUnit) {
    for (int unit = highestUnit; unit > 0; unit /= 10) {
      text.append((char) ('0' + value / unit % 10));
    }
    return text;
  }
}
