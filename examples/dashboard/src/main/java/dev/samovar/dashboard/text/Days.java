package dev.samovar.dashboard.text;

/** Calendar arithmetic in UTC. {@code java.time} would cost every script that used it 10 KB. */
public final class Days {
  public static final double MILLIS = 86_400_000;

  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
  private static final String SPANISH = "ene feb mar abr may jun jul ago sep oct nov dic ";

  private Days() {}

  /** The days from 1970 to a date, which is not checked. Months count from 1. */
  public static int since1970(int year, int month, int day) {
    // In years that start in March, the leap day comes last.
    int years = month > 2 ? year : year - 1;
    int months = month > 2 ? month - 3 : month + 9;
    int leapDays = years / 4 - years / 100 + years / 400;
    return years * 365 + leapDays + (153 * months + 2) / 5 + day - 719_469;
  }

  /** The number of the month that has this English or Spanish name, or 0. */
  public static int month(String name) {
    if (name.length() < 3) {
      return 0;
    }
    String start = Texts.fold(name.substring(0, 3)) + " ";
    int at = Math.max(MONTHS.indexOf(start), SPANISH.indexOf(start));
    return at < 0 ? 0 : at / 4 + 1;
  }

  /** The value of a run of 1 to 18 digits, or -1 for any other text. */
  public static double digits(String text) {
    if (text.length() > 18 || !Urls.isDigits(text)) {
      return -1;
    }
    double value = 0;
    for (int i = 0; i < text.length(); i++) {
      value = value * 10 + (text.charAt(i) - '0');
    }
    return value;
  }
}
