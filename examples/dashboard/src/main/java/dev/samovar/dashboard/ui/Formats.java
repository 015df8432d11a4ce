package dev.samovar.dashboard.ui;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSDate;

/** Numbers and times in the page's language, by the browser's {@code Intl}. */
public final class Formats {
  private static final String[] UNITS = {"minute", "hour", "day", "month", "year"};
  private static final double[] MILLIS = {6e4, 36e5, 864e5, 2_592e6, 31_536e6};

  private Formats() {}

  public static String number(int number) {
    // Loading a locale's number format is slow enough to be worth avoiding at first paint.
    return number < 1000 ? "" + number : formatNumber(number, Messages.language());
  }

  /** Such as "1.5 MB". */
  public static String bytes(double bytes) {
    boolean large = bytes >= 1024 * 1024;
    return formatNumber(bytes / (large ? 1024 * 1024 : 1024), Messages.language())
        + (large ? " MB" : " KB");
  }

  /** Such as "3 days ago". */
  public static String ago(long epochMillis) {
    double elapsed = Async.now() - (double) epochMillis;
    if (elapsed < MILLIS[0]) {
      return Messages.justNow();
    }
    int unit = 0;
    while (unit + 1 < UNITS.length && elapsed >= MILLIS[unit + 1]) {
      unit++;
    }
    return format(Relative.FORMAT, -(int) (elapsed / MILLIS[unit]), UNITS[unit]);
  }

  /** Such as "Monday, December 21". */
  public static String today() {
    return today(Messages.language());
  }

  /** The hour of the local day, from 0 to 23. */
  public static int hour() {
    return new JSDate().getHours();
  }

  @JSBody(
      params = "language",
      script =
          "return new Date().toLocaleDateString(language, {weekday: 'long', month: 'long', day: 'numeric'});")
  private static native String today(String language);

  @JSBody(
      params = {"number", "language"},
      script = "return number.toLocaleString(language, {maximumFractionDigits: 1});")
  private static native String formatNumber(double number, String language);

  @JSBody(
      params = "language",
      script = "return new Intl.RelativeTimeFormat(language, {numeric: 'auto', style: 'short'});")
  private static native JSObject relativeFormat(String language);

  @JSBody(
      params = {"format", "amount", "unit"},
      script = "return format.format(amount, unit);")
  private static native String format(JSObject format, int amount, String unit);

  private static final class Relative {
    static final JSObject FORMAT = relativeFormat(Messages.language());
  }
}
