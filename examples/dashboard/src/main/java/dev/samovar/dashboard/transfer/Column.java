package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import org.jspecify.annotations.Nullable;

/** A table's columns, in the order of an export, each with the headings that people give it. */
enum Column {
  TITLE("title name pagetitle bookmark titulo nombre titel titre"),
  URL("url urls link links href uri address webaddress website pageurl linkurl enlace direccion"),
  PROJECT("project projectname folder collection category list proyecto carpeta categoria"),
  PURPOSE("purpose description summary excerpt proposito descripcion resumen"),
  RATING("rating stars score valoracion puntuacion estrellas"),
  TAGS("tags tag labels keywords etiquetas"),
  NOTE("note notes comment comments nota notas comentario"),
  SAVED(
      "saved savedat savedon date added dateadded adddate addedon addedat timeadded created"
          + " createdat timestamp fecha guardado");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  /** The heading that an export writes. */
  String heading() {
    return headings.substring(0, headings.indexOf(' '));
  }

  /** The column with this heading. Case, accents, punctuation and a "(remark)" do not matter. */
  static @Nullable Column headed(String cell) {
    if (cell.contains("\":")) {
      // A line of JSON, such as "links": [
      return null;
    }
    StringBuilder letters = new StringBuilder();
    String folded = Texts.fold(Texts.line(cell, 60));
    for (int i = 0; i < folded.length() && "([".indexOf(folded.charAt(i)) < 0; i++) {
      char c = folded.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        letters.append(c);
      }
    }
    for (Column column : values()) {
      if ((" " + column.headings + " ").contains(" " + letters + " ")) {
        return column;
      }
    }
    return null;
  }
}
