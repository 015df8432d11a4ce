package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.transfer.ImportException.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table of links. The header row shows which separator it has, and where it starts. */
final class CsvReader {
  private static final String SEPARATORS = ",;\t|";

  /** Splits nothing, since a {@link FileText} never holds it. */
  private static final char NO_SEPARATOR = 0;

  /** How many title rows and blank rows may stand above the header. */
  private static final int HEADER_SEARCH_ROWS = 50;

  private final CsvRows rows;
  private final Header header;

  /** The row that names the columns, with a null for each that is not ours or comes again. */
  private record Header(int line, List<String> cells, List<@Nullable Column> columns) {
    static Header of(int line, List<String> cells) {
      List<@Nullable Column> columns = new ArrayList<>();
      for (String cell : cells) {
        Column column = Column.headed(cell);
        columns.add(column == null || columns.contains(column) ? null : column);
      }
      return new Header(line, cells, columns);
    }

    boolean isBetterThan(@Nullable Header other) {
      return columns.contains(Column.URL)
          && (other == null
              || known() > other.known()
              || (known() == other.known() && cells.size() > other.cells.size()));
    }

    private int known() {
      return columns.size() - Collections.frequency(columns, null);
    }
  }

  private CsvReader(String text, char separator, Header header) {
    // With one column there is nothing to separate, and addresses may hold commas.
    rows = new CsvRows(text, header.cells.size() == 1 ? NO_SEPARATOR : separator);
    this.header = header;
  }

  static void read(String text, Entries entries) throws ImportException {
    Header best = isListOfAddresses(text) ? Header.of(0, List.of(Column.URL.heading())) : null;
    char chosen = NO_SEPARATOR;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      Header header = findHeader(new CsvRows(text, separator));
      if (header != null && header.isBetterThan(best)) {
        best = header;
        chosen = separator;
      }
    }
    if (best == null) {
      throw new ImportException(Problem.NO_ADDRESS_COLUMN);
    }
    new CsvReader(text, chosen, best).readRows(entries);
  }

  /** The row with the most headings above the links, since a title row may say "Links" too. */
  private static @Nullable Header findHeader(CsvRows rows) {
    Header best = null;
    try {
      for (int i = 0; i < HEADER_SEARCH_ROWS; i++) {
        List<String> row = rows.next();
        if (row == null || (best != null && hasAddress(row))) {
          break;
        }
        Header header = Header.of(rows.line(), row);
        best = header.isBetterThan(best) ? header : best;
      }
      return best;
    } catch (ImportException e) {
      // With the wrong separator that means nothing. With the right one, reading meets it again.
      return best;
    }
  }

  private static boolean hasAddress(List<String> row) {
    for (String cell : row) {
      if (cell.contains("://") && Entries.address(cell) != null) {
        return true;
      }
    }
    return false;
  }

  /** With a second cell in it, a first line could not be told from an address with a comma. */
  private static boolean isListOfAddresses(String text) {
    String start = text.stripLeading();
    int end = start.indexOf('\n');
    String first = (end < 0 ? start : start.substring(0, end)).strip();
    return Urls.isWeb(first) && Texts.split(first, SEPARATORS).size() == 1;
  }

  private void readRows(Entries entries) throws ImportException {
    for (int i = 0; i < header.cells.size(); i++) {
      if (header.columns.get(i) == null && !isBlank(header.cells.get(i))) {
        entries.remark(Remark.Kind.UNKNOWN_COLUMN, header.line, header.cells.get(i));
      }
    }
    for (List<String> row = rows.next(); row != null; row = rows.next()) {
      // Files that were joined repeat the header.
      if (rows.line() > header.line
          && !isBlank(String.join("", row))
          && !row.equals(header.cells)) {
        entries.add(entry(row));
      }
    }
  }

  private Entry entry(List<String> row) throws ImportException {
    Entry entry = new Entry(rows.line());
    List<@Nullable Column> columns = header.columns;
    for (int i = 0; i < row.size(); i++) {
      String cell = Formulas.unguard(row.get(i));
      if (i >= columns.size() && !isBlank(cell)) {
        // Most likely a title with a bare separator, which has shifted every later cell.
        throw new ImportException(Problem.TOO_MANY_CELLS, entry.line);
      }
      Column column = i < columns.size() ? columns.get(i) : null;
      if (column != null) {
        switch (column) {
          case TITLE -> entry.title = cell;
          case URL -> entry.url = cell;
          case PROJECT -> entry.project = cell;
          case PURPOSE -> entry.purpose = cell;
          case RATING -> entry.rating = cell;
          case TAGS -> entry.tags.addAll(Texts.split(cell, cell.contains(",") ? "," : ";|"));
          case NOTE -> entry.note = cell;
          case SAVED -> entry.saved = cell;
        }
      }
    }
    return entry;
  }

  private static boolean isBlank(String text) {
    return Texts.line(text, 1).isEmpty();
  }
}
