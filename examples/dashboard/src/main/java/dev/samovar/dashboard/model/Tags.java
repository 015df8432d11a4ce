package dev.samovar.dashboard.model;

import dev.samovar.dashboard.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads tags as people type them. */
public final class Tags {
  private Tags() {}

  /**
   * The tags between commas, without a leading {@code #} and without repeats. The caller checks
   * them against {@link Limits#TAG} and {@link Limits#TAGS}.
   */
  public static List<String> parse(String typed) {
    List<String> tags = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String piece : Texts.split(typed, ",")) {
      String tag = Texts.line(piece.startsWith("#") ? piece.substring(1) : piece, piece.length());
      if (!tag.isEmpty() && seen.add(Texts.fold(tag))) {
        tags.add(tag);
      }
    }
    return tags;
  }
}
