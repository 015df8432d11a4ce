package dev.samovar.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** The sizes of scripts, in KB of 1,024 bytes. */
final class Sizes {
  private Sizes() {}

  static double raw(Path script) throws IOException {
    return Files.size(script) / 1024.0;
  }

  static double gzipped(Path script) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip =
        new GZIPOutputStream(packed) {
          {
            def.setLevel(Deflater.BEST_COMPRESSION);
          }
        }) {
      Files.copy(script, gzip);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.size() / 1024.0;
  }
}
