package dev.samovar.dashboard.transfer;

/** Something in a file that will not arrive as it stands there. The preview lists these. */
record Remark(Kind kind, int line, String value) {
  /** What happens to the value. */
  enum Kind {
    NOT_A_WEB_ADDRESS,
    UNKNOWN_COLUMN,
    SHORTENED,
    TOO_MANY_TAGS,
    UNREADABLE_RATING,
    UNREADABLE_DATE,
    AMBIGUOUS_DATE
  }
}
