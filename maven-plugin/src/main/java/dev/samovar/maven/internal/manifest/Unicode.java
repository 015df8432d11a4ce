package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Decodes text files. A legacy code page cannot be told from its bytes, so it is refused. */
public final class Unicode {
  private Unicode() {}

  /**
   * Returns the encoding that a byte-order mark, or the zeros around a first ASCII letter, show.
   */
  public static Charset detect(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("(feff|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  /** Returns the number of the line that an offset is on. */
  static long lineAt(String text, int offset) {
    return (text.substring(0, offset) + ".").lines().count();
  }

  static Optional<String> decode(byte[] bytes, String place, Problems problems) {
    Charset charset = detect(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (failed) {
      String culprit = HexFormat.of().withUpperCase().toHexDigits(bytes[in.position()]);
      problems.error(
          place + ":" + lineAt(text, text.length()),
          "The file is not valid "
              + charset
              + " (byte 0x"
              + culprit
              + "); it may be in a legacy encoding such as Windows-1252. Save it as UTF-8.");
      return Optional.empty();
    }
    return Optional.of(text.replaceFirst("^\\uFEFF+", ""));
  }
}
