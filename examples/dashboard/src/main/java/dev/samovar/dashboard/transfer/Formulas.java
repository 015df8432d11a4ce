package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;

/** Keeps a spreadsheet from running a page's title as a formula, in a way that can be undone. */
final class Formulas {
  private Formulas() {}

  static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Apostrophes are passed over, so that text which looks guarded is guarded once more. */
  private static boolean needsGuard(String text) {
    int i = 0;
    while (i < text.length() && (text.charAt(i) == '\'' || Texts.isSpace(text.charAt(i)))) {
      i++;
    }
    return i < text.length() && "=+-@＝＋－＠".indexOf(text.charAt(i)) >= 0;
  }
}
