package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Days;
import dev.samovar.dashboard.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Reads the dates of one file, and writes ISO 8601. A time with no zone is taken as UTC. */
final class Dates {
  static final double UNREADABLE = -1;

  /** Such as 01/02/2026, where no other date of the file shows which number is the day. */
  static final double AMBIGUOUS = -2;

  private static final int SPREADSHEET_DAYS_BEFORE_1970 = 25_569;
  private static final double END = Days.since1970(3000, 1, 1) * Days.MILLIS;

  private boolean dayFirst;
  private boolean monthFirst;

  /** Learns the order of day and month from a date that allows only one. */
  void study(String written) {
    List<String> parts = Texts.split(written, "/- ,");
    if (parts.size() >= 3 && isSmall(parts.get(0)) && isSmall(parts.get(1))) {
      dayFirst |= number(parts.get(0)) > 12;
      monthFirst |= number(parts.get(1)) > 12;
    }
  }

  /** Epoch milliseconds, {@link #UNREADABLE} or {@link #AMBIGUOUS}. */
  double read(String written) {
    List<String> pieces = Texts.split(written, ".,");
    boolean numeric =
        (pieces.size() == 1 || (pieces.size() == 2 && Days.digits(pieces.get(1)) >= 0))
            && Days.digits(pieces.get(0)) >= 0;
    double millis = numeric ? fromNumber(pieces) : fromCalendar(written);
    return millis < END && (millis >= 0 || millis == AMBIGUOUS) ? millis : UNREADABLE;
  }

  /** Such as 2026-03-25T14:30:00.000Z. */
  static String write(long epochMillis) {
    int days = (int) Math.floor((double) epochMillis / Days.MILLIS);
    int time = (int) ((double) epochMillis - days * Days.MILLIS);
    int year = 1970 + days / 366;
    while (Days.since1970(year + 1, 1, 1) <= days) {
      year++;
    }
    int month = 12;
    while (Days.since1970(year, month, 1) > days) {
      month--;
    }
    int day = days - Days.since1970(year, month, 1) + 1;
    return (year + "-" + two(month) + "-" + two(day))
        + ("T" + two(time / 3_600_000) + ":" + two(time / 60_000 % 60))
        + (":" + two(time / 1000 % 60) + "." + time / 100 % 10 + two(time % 100) + "Z");
  }

  /** The number of digits tells a spreadsheet's days, 20260325, and seconds or their fractions. */
  private static double fromNumber(List<String> pieces) {
    String whole = pieces.get(0);
    double value = Days.digits(whole) + (pieces.size() == 2 ? fraction(pieces.get(1)) : 0);
    return switch (whole.length()) {
      case 5 -> Math.rint((value - SPREADSHEET_DAYS_BEFORE_1970) * 86_400) * 1000;
      case 8 -> day((int) value / 10_000, (int) value / 100 % 100, (int) value % 100);
      case 9, 10 -> Math.rint(value * 1000);
      case 12, 13 -> Math.floor(value);
      case 15, 16 -> Math.floor(value / 1000);
      default -> UNREADABLE;
    };
  }

  private double fromCalendar(String written) {
    int clock = written.indexOf(':');
    while (clock > 0 && Days.digits(written.substring(clock - 1, clock)) >= 0) {
      clock--;
    }
    String date = clock < 0 ? written : written.substring(0, clock);
    double day = date(date.endsWith("T") ? date.substring(0, date.length() - 1) : date);
    double time = clock < 0 ? 0 : time(Texts.fold(written.substring(clock)));
    if (Double.isNaN(time)) {
      return UNREADABLE;
    }
    return day < 0 ? day : day + time;
  }

  private double date(String written) {
    List<String> parts = new ArrayList<>();
    int named = 0;
    for (String part : Texts.split(written, "/-., ")) {
      if (Days.digits(part) >= 0) {
        parts.add(part);
      } else if (Days.month(part) > 0) {
        // The last one, since "martes" and "Mar" start alike and the weekday comes first.
        named = Days.month(part);
      }
    }
    if (parts.size() != (named > 0 ? 2 : 3)) {
      return UNREADABLE;
    }
    int first = number(parts.get(0));
    int second = number(parts.get(1));
    boolean yearFirst = parts.get(0).length() == 4;
    if (named > 0) {
      return yearFirst ? day(first, named, second) : day(year(second), named, first);
    }
    int third = number(parts.get(2));
    if (yearFirst) {
      return day(first, second, third);
    }
    // Nobody who writes dots puts the month first.
    if (written.indexOf('.') > 0 || first > 12 || first == second || (dayFirst && !monthFirst)) {
      return day(year(third), second, first);
    }
    return second > 12 || (monthFirst && !dayFirst) ? day(year(third), first, second) : AMBIGUOUS;
  }

  /** Milliseconds after midnight UTC, or NaN. */
  private static double time(String written) {
    int sign = Math.max(written.indexOf('+'), written.indexOf('-'));
    String clock = sign < 0 ? written : written.substring(0, sign);
    String bare = clock.replace("utc", "").replace("gmt", "");
    List<String> parts = Texts.split(bare, ":., apmz");
    if (parts.size() < 2 || parts.size() > 4 || Days.digits(String.join("", parts)) < 0) {
      return Double.NaN;
    }
    int hour = number(parts.get(0));
    int minute = number(parts.get(1));
    int second = parts.size() > 2 ? number(parts.get(2)) : 0;
    if (hour > 23 || minute > 59 || second > 60) {
      return Double.NaN;
    }
    if (bare.indexOf('m') >= 0) {
      hour = hour % 12 + (bare.indexOf('p') >= 0 ? 12 : 0);
    }
    double millis = parts.size() > 3 ? Math.rint(fraction(parts.get(3)) * 1000) : 0;
    double offset = sign < 0 ? 0 : offsetMinutes(written.substring(sign));
    return ((hour * 60 + minute - offset) * 60 + second) * 1000 + millis;
  }

  private static double offsetMinutes(String zone) {
    String digits = zone.substring(1).replace(":", "").strip();
    int value = number(digits);
    if (value < 0 || digits.length() > 4) {
      return Double.NaN;
    }
    int minutes = digits.length() <= 2 ? value * 60 : value / 100 * 60 + value % 100;
    return zone.charAt(0) == '-' ? -minutes : minutes;
  }

  private static double day(int year, int month, int day) {
    if (year < 1970 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) {
      return UNREADABLE;
    }
    int days = Days.since1970(year, month, day);
    return days < Days.since1970(year, month + 1, 1) ? days * Days.MILLIS : UNREADABLE;
  }

  private static int year(int written) {
    return written < 100 ? written + (written < 70 ? 2000 : 1900) : written;
  }

  private static double fraction(String digits) {
    return Days.digits(digits) / Math.pow(10, digits.length());
  }

  private static boolean isSmall(String part) {
    return part.length() <= 2 && number(part) > 0;
  }

  private static int number(String digits) {
    return digits.length() > 9 ? -1 : (int) Days.digits(digits);
  }

  private static String two(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
