package dev.samovar.tests.testkit;

import dev.samovar.browser.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A tiny extension in JavaScript, so that the kit is tested apart from the compiler. */
final class Probe {
  static final String FOLDER = "src/test/extensions/probe";
  static final Path PATH = Path.of(FOLDER);

  private Probe() {}

  /** Copies the extension into the folder, with one text replaced in one file. */
  static Path edited(Path folder, String file, String text, String replacement) throws IOException {
    Folders.replace(folder, PATH);
    Path edited = folder.resolve(file);
    Files.writeString(edited, Files.readString(edited).replace(text, replacement));
    return folder;
  }
}
