package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.text.Days;
import org.jspecify.annotations.Nullable;

/**
 * Where the next download starts. Times are the server's, in RFC 3339 and UTC.
 *
 * @param time the {@code syncedAt} to start at
 * @param after in the middle of a download, the key of the last document that was stored
 * @param nextTime in the middle of a download, where the one after it is to start
 */
@Json
record Cursor(String time, @Nullable String after, @Nullable String nextTime) {
  static final Cursor START = new Cursor("1970-01-01T00:00:00Z", null, null);

  /**
   * Firestore takes {@code syncedAt} before it commits, so a document may appear behind a download
   * that has passed its place. The next one starts at least this much earlier, and finds it.
   */
  private static final int OVERLAP_MINUTES = 2;

  /** The cursor after a page: {@code last} is the end of a full one, and null for the final one. */
  Cursor next(String readTime, @Nullable Document last) {
    String following = nextTime == null ? before(readTime) : nextTime;
    return last == null
        ? new Cursor(following, null, null)
        : new Cursor(last.syncedAt().asString(), last.key(), following);
  }

  private String before(String readTime) {
    double hour = Days.digits(readTime.substring(11, 13));
    int minutes = (int) (hour * 60 + Days.digits(readTime.substring(14, 16))) - OVERLAP_MINUTES;
    // Just after midnight it stays put. That is always safe, and spares the worker a calendar.
    return minutes < 0
        ? time
        : readTime.substring(0, 11)
            + twoDigits(minutes / 60)
            + ":"
            + twoDigits(minutes % 60)
            + ":00Z";
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
