package dev.samovar.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints and saves each part as it is done, so that a later part's failure loses nothing. */
final class Report {
  static final Path MANUAL = Path.of("../docs/performance.md");

  private static final String END = "<!-- end -->";

  private final StringBuilder all = new StringBuilder();
  private final boolean intoManual;

  Report(boolean intoManual) {
    this.intoManual = intoManual;
  }

  void add(String part, String markdown) throws IOException {
    String section = "## " + part + "\n\n" + markdown.strip() + "\n\n";
    System.out.print(section);
    Files.writeString(Path.of("target/results.md"), all.append(section));
    if (intoManual) {
      Files.writeString(MANUAL, renew(Files.readString(MANUAL), part, markdown));
    }
  }

  /** Replaces what stands between a part's marks. */
  static String renew(String manual, String part, String markdown) {
    String mark = "<!-- bin/bench: " + part + " -->";
    int start = manual.indexOf(mark);
    int end = manual.indexOf(END, start);
    if (start < 0 || end < 0) {
      throw new IllegalArgumentException(MANUAL + " needs the lines " + mark + " and " + END);
    }
    return manual.substring(0, start)
        + mark
        + "\n\n"
        + markdown.strip()
        + "\n\n"
        + manual.substring(end);
  }
}
