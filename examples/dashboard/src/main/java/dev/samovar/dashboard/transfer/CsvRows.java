package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.transfer.ImportException.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of cells: RFC 4180, with spaces allowed round a quoted cell. */
final class CsvRows {
  private final String text;
  private final char separator;
  private int at;
  private int line = 1;
  private int rowLine;

  CsvRows(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The line on which the last row began. */
  int line() {
    return rowLine;
  }

  /** The next row, or null at the end. */
  @Nullable List<String> next() throws ImportException {
    if (at >= text.length()) {
      return null;
    }
    rowLine = line;
    List<String> cells = new ArrayList<>();
    do {
      cells.add(cell());
    } while (at < text.length() && text.charAt(at++) == separator);
    line++;
    return cells;
  }

  private String cell() throws ImportException {
    int start = at;
    skipSpaces();
    if (at < text.length() && text.charAt(at) == '"') {
      String quoted = quoted();
      if (quoted != null) {
        return quoted;
      }
    }
    at = start;
    while (!atEndOfCell()) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Null for a cell that only starts with a quotation, such as {@code "Dune" reviewed}. */
  private @Nullable String quoted() throws ImportException {
    int start = at + 1;
    int end = text.indexOf('"', start);
    while (end >= 0 && text.startsWith("\"\"", end)) {
      end = text.indexOf('"', end + 2);
    }
    if (end < 0) {
      throw new ImportException(Problem.UNCLOSED_QUOTE, line);
    }
    String content = text.substring(start, end);
    int lines = 0;
    for (int i = content.indexOf('\n'); i >= 0; i = content.indexOf('\n', i + 1)) {
      lines++;
    }
    at = end + 1;
    skipSpaces();
    if (atEndOfCell()) {
      line += lines;
      return content.replace("\"\"", "\"");
    }
    if (lines > 0) {
      // What looked like its end is the start of a later row's cell.
      throw new ImportException(Problem.UNCLOSED_QUOTE, line);
    }
    return null;
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
  }

  private boolean atEndOfCell() {
    return at == text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
  }
}
