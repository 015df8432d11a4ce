package dev.samovar.dashboard.text;

import java.util.ArrayList;
import java.util.List;

/** Makes text from pages and files fit to store. */
public final class Texts {
  private static final String ACCENTED = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ";
  private static final String PLAIN = "aaaaaaceeeeiiiinoooooouuuuyy";

  private Texts() {}

  /** One line of at most {@code max} characters: runs of white space become a single space. */
  public static String line(String text, int max) {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length() && line.length() <= max; i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = line.length() > 0;
      } else {
        if (gap) {
          line.append(' ');
        }
        gap = false;
        line.append(c);
      }
    }
    return clip(line.toString(), max);
  }

  /**
   * At most {@code max} characters, ending in an ellipsis where some were cut. Half a surrogate
   * pair, which storage refuses, becomes U+FFFD.
   */
  public static String clip(String text, int max) {
    boolean cut = text.length() > max;
    int end = cut ? max - 1 : text.length();
    StringBuilder clipped = new StringBuilder();
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (!Character.isSurrogate(c)) {
        clipped.append(c);
      } else if (i + 1 == text.length() || !Character.isSurrogatePair(c, text.charAt(i + 1))) {
        clipped.append('\uFFFD');
      } else if (++i < end) {
        clipped.append(c).append(text.charAt(i));
      }
    }
    return (cut ? clipped.append('…') : clipped).toString();
  }

  /** Lower case without the common accents, for comparing. */
  @SuppressWarnings("StringCaseLocaleUsage") // The overload with a Locale adds TeaVM's locale data.
  public static String fold(String text) {
    String lower = text.toLowerCase();
    char[] folded = null;
    for (int i = 0; i < lower.length(); i++) {
      char c = lower.charAt(i);
      int at = c >= 'à' && c <= 'ÿ' ? ACCENTED.indexOf(c) : -1;
      if (at >= 0) {
        folded = folded == null ? lower.toCharArray() : folded;
        folded[i] = PLAIN.charAt(at);
      }
    }
    return folded == null ? lower : new String(folded);
  }

  /** Whether the character is white space or a control character. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c >= 0x7F && c <= 0xA0)
        || (c >= 0x2000 && c <= 0x200B)
        || c == 0x2028
        || c == 0x2029
        || c == 0x3000
        || c == 0xFEFF;
  }

  /** The non-empty pieces between any of the {@code separators}, stripped. */
  public static List<String> split(String text, String separators) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || separators.indexOf(text.charAt(i)) >= 0) {
        String piece = text.substring(start, i).strip();
        if (!piece.isEmpty()) {
          pieces.add(piece);
        }
        start = i + 1;
      }
    }
    return pieces;
  }
}
