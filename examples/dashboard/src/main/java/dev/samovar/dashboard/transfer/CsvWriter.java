package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Writes resources as a table that spreadsheets open and {@link CsvReader} reads back. */
final class CsvWriter {
  private CsvWriter() {}

  static String write(Snapshot snapshot) {
    Map<String, String> names = new HashMap<>();
    for (Project project : snapshot.projects()) {
      names.put(project.id(), project.name());
    }
    // Without the mark, Excel takes UTF-8 for the local code page.
    StringBuilder table = new StringBuilder("\uFEFF");
    addRow(table, Column::heading);
    for (Resource resource : snapshot.resources()) {
      addRow(table, column -> cell(resource, column, names));
    }
    return table.toString();
  }

  private static String cell(Resource resource, Column column, Map<String, String> names) {
    return switch (column) {
      case TITLE -> resource.title();
      case URL -> resource.url();
      case PROJECT -> names.getOrDefault(resource.projectId(), "");
      case PURPOSE -> resource.purpose();
      case RATING -> resource.rating() == null ? "" : "" + resource.rating();
      case TAGS -> tags(String.join(", ", resource.tags()));
      case NOTE -> resource.note();
      case SAVED -> Dates.write(resource.savedAt());
    };
  }

  /** In a cell with no comma, these characters would be taken to separate tags. */
  private static String tags(String joined) {
    boolean misleading = !joined.contains(",") && (joined.contains(";") || joined.contains("|"));
    return misleading ? joined + "," : joined;
  }

  private static void addRow(StringBuilder table, Function<Column, String> cells) {
    for (Column column : Column.values()) {
      table.append(column == Column.TITLE ? "\"" : ",\"");
      table.append(Formulas.guard(cells.apply(column)).replace("\"", "\"\"")).append('"');
    }
    table.append("\r\n");
  }
}
