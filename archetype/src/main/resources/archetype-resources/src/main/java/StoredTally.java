package $package;

/** Keeps the tally in storage, since Chrome stops an idle worker and its fields are lost. */
final class StoredTally implements Tally {
  private static final int WORDS_A_MINUTE = 200;

  @Override
  public int add(int words) {
    int minutes = 1 + (words - 1) / WORDS_A_MINUTE;
    Totals.STORED.update(old -> new Totals(old.articles() + 1, old.minutes() + minutes));
    return minutes;
  }

  @Override
  public void reset() {
    Totals.STORED.remove();
  }
}
