package dev.samovar.maven.internal.size;

import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;

/** Measures text as {@code gzip -9} would store it. */
public final class Gzip {
  private static final int HEADER_AND_TRAILER = 18;

  private Gzip() {}

  /** Returns the size in bytes. */
  public static int size(String text) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    try {
      deflater.setInput(text.getBytes(StandardCharsets.UTF_8));
      deflater.finish();
      byte[] discarded = new byte[16_384];
      int size = HEADER_AND_TRAILER;
      while (!deflater.finished()) {
        size += deflater.deflate(discarded);
      }
      return size;
    } finally {
      deflater.end();
    }
  }
}
