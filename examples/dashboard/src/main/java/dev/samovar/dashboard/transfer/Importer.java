package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.transfer.ImportException.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file of any supported kind, going by its content rather than its name. */
final class Importer {
  /** Bookmark files are mostly icons, so this is far more than their links take in storage. */
  static final int MAX_MEGABYTES = 30;

  static final int MAX_LINKS = 50_000;

  private Importer() {}

  /** Refuses a file before any of it is read. */
  static void checkSize(double bytes) throws ImportException {
    if (bytes > MAX_MEGABYTES * 1024.0 * 1024) {
      throw new ImportException(Problem.TOO_LARGE, MAX_MEGABYTES);
    }
  }

  /** {@code encoding} is the user's choice for a file that does not tell its own. */
  static Reading read(byte[] bytes, FileText.Decoder decoder, @Nullable String encoding)
      throws ImportException {
    checkSize(bytes.length);
    FileText file = FileText.of(bytes, decoder, encoding);
    String text = file.text();
    int start = 0;
    while (start < text.length() && Texts.isSpace(text.charAt(start))) {
      start++;
    }
    if (start == text.length()) {
      throw new ImportException(Problem.EMPTY);
    }
    if (isJson(text, start)) {
      return new Reading(Backup.read(text.substring(start)), List.of(), file.assumedEncoding());
    }
    Entries entries = new Entries();
    if (text.charAt(start) == '<') {
      new BookmarkReader(text, entries).read();
    } else {
      CsvReader.read(text, entries);
    }
    return new Reading(entries.snapshot(), entries.remarks(), file.assumedEncoding());
  }

  /** A table's title row may start with a bracket too, as in "[Draft] Links". */
  private static boolean isJson(String text, int start) {
    String head = Texts.line(text.substring(start, Math.min(text.length(), start + 200)), 200);
    String tight = head.replace(" ", "");
    return tight.startsWith("{")
        || tight.startsWith("[{")
        || tight.startsWith("[\"")
        || tight.contains("{\"format\":");
  }
}
