package dev.samovar.codec.internal;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The codecs for instants and durations, without java.time's formatters and their kilobytes. */
@UsedByGeneratedCode
public final class TimeCodecs {
  /**
   * RFC 3339, down to which days each month has, and what {@code Instant.parse} takes besides: a
   * year with a sign, {@code 24:00:00}, a point with no decimals, and seconds in an offset. The
   * last four digits of a year tell whether it is a leap year.
   */
  public static final String INSTANT_PATTERN =
      "^(?:\\+0?\\d{1,5}|-(?!0+-)0?\\d{0,5}|[+-]100000(?=000[01]))?"
          + "(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)"
          + "|(?:0[13578]|1[02])-31)"
          + "|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)"
          + "[Tt](?:(?:(?:[01]\\d|2[0-3]):[0-5]\\d:(?:[0-5]\\d|60(?=[.\\d]*[+-]))|23:59:60)"
          + "(?:\\.\\d*)?|24:00:00(?:\\.0*)?)"
          + "(?:[Zz]|[+-](?:[01]\\d|2[0-3])(?::[0-5]\\d){1,2})$";

  /**
   * What {@code Duration.parse} takes, and RFC 3339's weeks. Months and years have no fixed length.
   */
  public static final String DURATION_PATTERN =
      "^[+-]?[Pp](?!$)(?:[+-]?\\d+[Ww]|(?:[+-]?\\d+[Dd])?(?:[Tt](?!$)(?:[+-]?\\d+[Hh])?"
          + "(?:[+-]?\\d+[Mm])?(?:[+-]?\\d+(?:[.,]\\d{0,9})?[Ss])?)?)$";

  private static final int DAY = 86_400;
  private static final int BILLION = 1_000_000_000;
  private static final int DAYS_TO_1970 = 719_528;

  /** The calendar repeats itself every 400 years, which have this many days. */
  private static final int DAYS_IN_CYCLE = 146_097;

  /** The first and the last second that an {@code Instant} can hold. */
  private static final long MIN_SECOND = -31_557_014_167_219_200L;

  private static final long MAX_SECOND = 31_556_889_864_403_199L;

  /** This many cycles before year 0 is before every instant, so counts from there are positive. */
  private static final int CYCLES_BEFORE_0 = 2_500_001;

  private static final long SECONDS_TO_1970 =
      ((long) CYCLES_BEFORE_0 * DAYS_IN_CYCLE + DAYS_TO_1970) * DAY;

  private TimeCodecs() {}

  @UsedByGeneratedCode
  public static NodeCodec<Instant> instants() {
    return new TextCodec<>(INSTANT_PATTERN, "a time such as 2026-03-01T09:30:00Z") {
      @Override
      @Nullable Instant fromText(String text) {
        int month = text.indexOf('-', 1) + 1;
        int time = month + 6;
        int years = year(text) + 400 * CYCLES_BEFORE_0;
        int day = daysBefore(years % 400, number(text, month)) + number(text, month + 3) - 1;
        int second = clock(text, time);
        int zone = Math.max(text.indexOf('+', time), text.indexOf('-', time));
        int offset = zone < 0 ? 0 : (text.charAt(zone) == '-' ? -1 : 1) * clock(text, zone + 1);
        if (number(text, time + 6) == 60) {
          // A leap second ends a day: in UTC for RFC 3339, and at any offset for the JDK. An
          // Instant has no leap seconds, so it reads as the second before, as in the JDK.
          if (second != DAY && (second - offset) % DAY != 0) {
            return null;
          }
          second--;
        }
        long days = (long) (years / 400) * DAYS_IN_CYCLE + day;
        long seconds = days * DAY + (second - offset) - SECONDS_TO_1970;
        return seconds < MIN_SECOND || seconds > MAX_SECOND
            ? null
            : Instant.ofEpochSecond(seconds, nanos(text));
      }

      @Override
      String toText(Instant value) {
        long seconds = value.getEpochSecond() + SECONDS_TO_1970;
        int cycle = (int) (seconds / DAY / DAYS_IN_CYCLE) - CYCLES_BEFORE_0;
        int day = (int) (seconds / DAY % DAYS_IN_CYCLE);
        int second = (int) (seconds % DAY);
        int year = day / 366;
        while (daysBefore(year + 1, 1) <= day) {
          year++;
        }
        int month = 12;
        while (daysBefore(year, month) > day) {
          month--;
        }
        day -= daysBefore(year, month);
        year += 400 * cycle;
        StringBuilder text = new StringBuilder(year < 0 ? "-" : year > 9999 ? "+" : "");
        year = Math.abs(year);
        if (year > 9999) {
          text.append(year / 10_000);
        }
        pad(text, year, 1000).append('-');
        pad(text, month, 10).append('-');
        pad(text, day + 1, 10).append('T');
        pad(text, second / 3600, 10).append(':');
        pad(text, second / 60 % 60, 10).append(':');
        pad(text, second % 60, 10);
        return fraction(text, value.getNano()).append('Z').toString();
      }
    };
  }

  @UsedByGeneratedCode
  public static NodeCodec<Duration> durations() {
    return new TextCodec<>(DURATION_PATTERN, "a duration such as PT1H30M") {
      @Override
      @Nullable Duration fromText(String text) {
        int outerSign = text.charAt(0) == '-' ? -1 : 1;
        int sign = outerSign;
        int nanos = 0;
        long amount = 0;
        long seconds = 0;
        // A long wraps round when it overflows. The same sum in doubles shows whether it has.
        double roughAmount = 0;
        double roughSeconds = 0;
        for (int i = 1; i < text.length(); i++) {
          char c = text.charAt(i);
          if (isDigit(text, i)) {
            amount = amount * 10 + (c - '0');
            roughAmount = roughAmount * 10 + (c - '0');
          } else if (c == '-') {
            sign = -outerSign;
          } else {
            if (roughAmount > 1e19) {
              return null;
            }
            int unit = sign * secondsIn(c);
            seconds += amount * unit;
            roughSeconds += roughAmount * unit;
            if (c == '.' || c == ',') {
              nanos = sign * nanos(text);
              break;
            }
            amount = 0;
            roughAmount = 0;
            sign = outerSign;
          }
        }
        if (nanos < 0) {
          seconds--;
          nanos += BILLION;
        }
        return Math.abs(roughSeconds - (double) seconds) > 1e18
            ? null
            : Duration.ofSeconds(seconds, nanos);
      }

      @Override
      @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // Paired with getNano.
      String toText(Duration value) {
        long seconds = value.getSeconds();
        int nanos = value.getNano();
        StringBuilder text = new StringBuilder(seconds < 0 ? "-PT" : "PT");
        if (seconds < 0 && nanos != 0) {
          seconds++;
          nanos = BILLION - nanos;
        }
        // The sign is dropped after the division, since the lowest long cannot be negated.
        long hours = Math.abs(seconds / 3600);
        if (hours > 0) {
          text.append(Nodes.text(Nodes.ofNumber((double) hours))).append('H');
        }
        int rest = Math.abs((int) (seconds % 3600));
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

  /** Returns what a duration's unit, in either case, is worth. Any other character counts as 1. */
  private static int secondsIn(char unit) {
    int lower = unit | 0x20;
    return lower == 'w'
        ? 7 * DAY
        : lower == 'd' ? DAY : lower == 'h' ? 3600 : lower == 'm' ? 60 : 1;
  }

  /** Counts the days from the start of year 0 to the start of a month. */
  private static int daysBefore(int year, int month) {
    boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int years = 365 * year + (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
    return years + (367 * month - 362) / 12 - (month <= 2 ? 0 : leap ? 1 : 2);
  }

  /** Reads {@code hh:mm:ss}, or {@code hh:mm} at the end of the text, as seconds. */
  private static int clock(String text, int start) {
    return number(text, start) * 3600 + number(text, start + 3) * 60 + number(text, start + 6);
  }

  /** Reads the year at the start of an instant's text. */
  private static int year(String text) {
    return (text.charAt(0) == '-' ? -1 : 1) * number(text, isDigit(text, 0) ? 0 : 1);
  }

  private static int number(String text, int start) {
    int value = 0;
    for (int i = start; isDigit(text, i); i++) {
      value = value * 10 + text.charAt(i) - '0';
    }
    return value;
  }

  /** Reads the decimals, if there are any, and drops those after the ninth. */
  private static int nanos(String text) {
    int point = Math.max(text.indexOf('.'), text.indexOf(','));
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
