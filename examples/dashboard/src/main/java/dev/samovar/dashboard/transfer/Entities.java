package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HTML's character references. */
final class Entities {
  /** The names of U+00A0 to U+00FF. Browsers write none of them, but bookmark services do. */
  private static final List<String> LATIN_1 =
      Texts.split(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
          plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
          Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute
          Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc
          Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute
          ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide
          oslash ugrave uacute ucirc uuml yacute thorn yuml
          """,
          " \n");

  private static final List<String> NAMES =
      Texts.split(
          "amp lt gt quot apos ndash mdash lsquo rsquo ldquo rdquo bull hellip euro trade", " ");
  private static final String CHARACTERS = "&<>\"'–—‘’“”•…€™";
  private static final int LONGEST = 10;

  private Entities() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A reference needs its semicolon, so that {@code ?a=1&copy=2} stays an address. */
  static String unescape(String html) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int at = html.indexOf('&'); at >= 0; at = html.indexOf('&', at + 1)) {
      String after = html.substring(at + 1, Math.min(html.length(), at + 1 + LONGEST));
      int length = after.indexOf(';');
      String character = length < 1 ? null : character(after.substring(0, length));
      if (character != null) {
        text.append(html, done, at).append(character);
        done = at + length + 2;
      }
    }
    return done == 0 ? html : text.append(html, done, html.length()).toString();
  }

  private static @Nullable String character(String name) {
    if (name.charAt(0) == '#') {
      return numbered(Texts.fold(name));
    }
    int common = NAMES.indexOf(name);
    if (common >= 0) {
      return CHARACTERS.substring(common, common + 1);
    }
    int latin = LATIN_1.indexOf(name);
    return latin < 0 ? null : String.valueOf((char) (0xA0 + latin));
  }

  private static @Nullable String numbered(String name) {
    int radix = name.startsWith("#x") ? 16 : 10;
    int code = 0;
    for (int i = radix == 16 ? 2 : 1; i < name.length(); i++) {
      int digit = "0123456789abcdef".indexOf(name.charAt(i));
      if (digit < 0 || digit >= radix) {
        return null;
      }
      code = code * radix + digit;
    }
    boolean valid = code > 0 && code <= Character.MAX_CODE_POINT;
    return valid ? new String(Character.toChars(code)) : null;
  }
}
