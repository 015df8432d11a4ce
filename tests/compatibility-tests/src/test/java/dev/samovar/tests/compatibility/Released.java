package dev.samovar.tests.compatibility;

import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of the frozen program. */
final class Released {
  static final Path FOLDER = Path.of("released/0.1.0");
  static final Path RECORDED = FOLDER.resolve("recorded");
  static final List<String> AREAS = List.of("local", "sync", "session");

  /** Today's build of the program, with the code that the release generated. */
  static final String FROZEN_BUILD = "target/extension";

  /** Today's build of the program, with code that today's processor and plugin generate. */
  static final String REBUILT = "rebuilt/target/extension";

  private Released() {}

  static JsonValue recorded(String name) {
    try {
      return JsonValue.parse(Files.readString(RECORDED.resolve(name + ".json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
