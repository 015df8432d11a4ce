package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.transfer.ImportException.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with every kind of line end made {@code \n}.
 *
 * @param assumedEncoding set if the file is not valid Unicode and does not say what it is
 */
record FileText(String text, @Nullable String assumedEncoding) {
  /** What such a file may be in. The user can choose among them. */
  static final List<String> ENCODINGS =
      Texts.split(
          "windows-1252 macintosh windows-1250 windows-1251 windows-1253 windows-1254"
              + " windows-1255 windows-1256 windows-1257 iso-8859-2 iso-8859-15 koi8-r shift_jis"
              + " euc-jp euc-kr gbk big5 UTF-8",
          " ");

  private static final int HEAD = 1024;

  /** The platform's text decoder. */
  interface Decoder {
    /** The text, or null if the encoding is unknown. Invalid bytes give null, or U+FFFD. */
    @Nullable String decode(byte[] bytes, String encoding, boolean strict);
  }

  static FileText of(byte[] bytes, Decoder decoder, @Nullable String chosen)
      throws ImportException {
    String head = head(bytes);
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
      throw new ImportException(Problem.ARCHIVE);
    }
    if (head.startsWith("%PDF-") || head.startsWith("{\\rtf") || head.startsWith("bplist")) {
      throw new ImportException(Problem.NOT_TEXT);
    }
    String marked = marked(head);
    if (marked != null) {
      String text = decoder.decode(bytes, marked, true);
      if (text == null) {
        throw new ImportException(Problem.WRONG_ENCODING, marked);
      }
      return new FileText(tidy(text), null);
    }
    // Valid UTF-8 is hardly ever anything else, whatever a stale declaration says.
    String text = decoder.decode(bytes, "UTF-8", true);
    String declared = declared(head);
    if (text == null && declared != null) {
      text = decoder.decode(bytes, declared, true);
    }
    if (text != null) {
      return new FileText(tidy(text), null);
    }
    String assumed = chosen == null ? likeliest(bytes, decoder) : chosen;
    text = decoder.decode(bytes, assumed, false);
    if (text == null) {
      throw new ImportException(Problem.WRONG_ENCODING, assumed);
    }
    return new FileText(tidy(text), assumed);
  }

  /** One stray byte should not garble every accent of a file that is otherwise UTF-8. */
  private static String likeliest(byte[] bytes, Decoder decoder) {
    String text = String.valueOf(decoder.decode(bytes, "UTF-8", false));
    int evidence = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        evidence += text.charAt(i) == '\uFFFD' ? -2 : 1;
      }
    }
    return evidence > 0 ? "UTF-8" : "windows-1252";
  }

  /** The first bytes, each as one character. */
  private static String head(byte[] bytes) {
    char[] head = new char[Math.min(HEAD, bytes.length)];
    for (int i = 0; i < head.length; i++) {
      head[i] = (char) (bytes[i] & 0xFF);
    }
    return new String(head);
  }

  /** The encoding that a byte-order mark shows, or the zeros that UTF-16 gives to ASCII. */
  private static @Nullable String marked(String head) throws ImportException {
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      throw new ImportException(Problem.WRONG_ENCODING, "UTF-32");
    }
    if (head.startsWith("\357\273\277")) {
      return "UTF-8";
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int many = head.length() / 8;
    if (head.startsWith("\377\376") || (zeros[1] > many && zeros[0] * 8 < zeros[1])) {
      return "UTF-16LE";
    }
    boolean bigEndian = head.startsWith("\376\377") || (zeros[0] > many && zeros[1] * 8 < zeros[0]);
    return bigEndian ? "UTF-16BE" : null;
  }

  /** The charset of an HTML file's {@code meta} tag. */
  private static @Nullable String declared(String head) {
    String lower = Texts.fold(head);
    int meta = lower.indexOf("<meta");
    int at = meta < 0 ? -1 : lower.indexOf("charset=", meta);
    if (at < 0) {
      return null;
    }
    List<String> words = Texts.split(lower.substring(at + "charset=".length()), "\"'; />\r\n");
    // A declaration that could be read as ASCII is not in UTF-16.
    return words.isEmpty() || words.get(0).startsWith("utf") ? null : words.get(0);
  }

  private static String tidy(String text) throws ImportException {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // DOS marks the end of a file with Ctrl+Z, and some tools pad it with zeros.
    while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    String body = text.substring(start, end);
    if (body.indexOf(0) >= 0) {
      throw new ImportException(Problem.NOT_TEXT);
    }
    return body.indexOf('\r') < 0
        ? body
        : body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }
}
