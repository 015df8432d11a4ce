package dev.samovar.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrozenFilesTest {
  /** A rename across the whole project would change these files too, and so hide its own break. */
  @Test
  void nothingHasEditedTheReleasedProgramOrItsRecordings() throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.walk(Released.FOLDER)) {
      for (Path file :
          files
              .filter(path -> path.toString().matches(".*\\.(java|json)"))
              .sorted(Comparator.comparing(path -> path.toString().replace('\\', '/')))
              .toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }

    assertThat(HexFormat.of().formatHex(digest.digest()))
        .as("The files in %s are frozen. Undo the edit, and mend Samovar instead", Released.FOLDER)
        .isEqualTo("977dd4faefc5668ed36e817885df6b37fc050cb10e97686469f92ca9ccd01ccb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "sync", "session"})
  void theRecordingHasEachKindOfItem(String area) {
    JsonValue items = Released.recorded(area);

    assertThat(items.get("visits").isNumber()).isTrue();
    assertThat(items.get("marked").keys()).containsOnly("$samovar", "version", "value");
    assertThat(items.get("looks/third").get("version").asInt()).isEqualTo(3);
    assertThat(items.get("archived").keys()).containsOnly("$samovar", "version", "gzip", "expires");
    assertThat(items.get("stale").keys()).contains("expires");
    assertThat(items.get("cups/chipped").get("$samovar").asString()).isEqualTo("removed");
    assertThat(items.get("$samovar/order/recent/").asList())
        .map(JsonValue::asString)
        .isEqualTo(List.of("c", "a", "b"));
    assertThat(Released.recorded(area.equals("sync") ? "local" : area).keys())
        .contains("$samovar/backup/" + area + "/damaged");
  }
}
