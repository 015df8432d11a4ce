package dev.samovar.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What storage costs in a bundle. */
class SizeIT {
  private static final Path EXTENSION = Path.of("target/extension");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "expiry, expires",
    "a bound, $samovar/order",
    "gzip, CompressionStream",
    "the cache, pageshow",
    "debouncing, Cannot flush",
    "versions, could not be migrated",
    "sync, sync-writes",
    "maps, getKeys",
    "watching, onChanged",
    "reset, $samovar/backup",
    "snapshots, samovarSnapshot"
  })
  void whatIsNotUsedIsNotInTheScript(String feature, String trace) throws IOException {
    assertThat(has("contract.js", trace)).as("%s in a script that uses it", feature).isTrue();
    assertThat(has("plain.js", trace)).as("%s in a script that does not", feature).isFalse();
  }

  @Test
  void onlyAContentScriptCarriesTheWayThroughTheWorker() throws IOException {
    assertThat(has("visitor.js", "may not write")).isTrue();
    assertThat(has("plain.js", "may not write")).isFalse();
    assertThat(has("visitor.js", "navigator.locks")).isFalse();
    assertThat(has("plain.js", "navigator.locks")).isTrue();
  }

  @Test
  void aScriptWithOneValueStaysSmall() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      Files.copy(EXTENSION.resolve("plain.js"), gzip);
    }
    assertThat(packed.size()).isLessThan(10_300);
  }

  private static boolean has(String script, String text) throws IOException {
    return Files.readString(EXTENSION.resolve(script)).contains(text);
  }
}
