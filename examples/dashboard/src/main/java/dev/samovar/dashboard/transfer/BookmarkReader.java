package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.transfer.ImportException.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the bookmark file that browsers export. A link's outermost folder is its project and the
 * inner ones are its tags. The browser's own folders, such as its toolbar, are neither.
 */
final class BookmarkReader {
  /** Marks a folder of our own export, which is a project whatever its name. */
  static final String PROJECT_MARK = "PROJECT";

  /** Safari marks none of its folders, and Chrome only the toolbar. */
  private static final String BROWSER_FOLDERS =
      "|favorites|favourites|favoritos|favoriten|favoris|bookmarks|bookmarks bar|bookmarks menu"
          + "|other bookmarks|mobile bookmarks|other favorites|tab group favorites|reading list"
          + "|menu de marcadores|otros marcadores|marcadores del movil|lista de lectura|";

  private static final List<String> TEXT_ENDS =
      List.of("a", "/a", "h3", "/h3", "dt", "/dt", "dd", "/dd", "dl", "/dl", "hr");

  /** More folders than this cannot all become tags, so deeper ones need no visit for each link. */
  private static final int MAX_FOLDERS = 50;

  private final HtmlTags tags;
  private final Entries entries;

  /** A name for each open list, which is empty unless it is a folder of the user's. */
  private final List<String> open = new ArrayList<>();

  private String heading = "";
  private @Nullable Entry link;
  private boolean recognised;
  private boolean more;

  BookmarkReader(String html, Entries entries) {
    tags = new HtmlTags(html);
    this.entries = entries;
  }

  void read() throws ImportException {
    more = tags.next();
    while (more) {
      switch (tags.name()) {
        case "h3" -> readHeading();
        case "a" -> readLink();
        case "dd" -> readDescription();
        default -> readStructure();
      }
    }
    if (!recognised) {
      throw new ImportException(Problem.NOT_BOOKMARKS);
    }
    if (!open.isEmpty()) {
      throw new ImportException(Problem.CUT_SHORT, tags.line());
    }
  }

  private void readStructure() {
    if (tags.name().equals("dl")) {
      open.add(heading);
      heading = "";
    } else if (tags.name().equals("/dl") && !open.isEmpty()) {
      open.remove(open.size() - 1);
    }
    recognised |= tags.has("netscape-bookmark-file-1");
    more = tags.next();
  }

  private void readHeading() {
    boolean ours = tags.has(Texts.fold(PROJECT_MARK));
    boolean marked =
        tags.has("personal_toolbar_folder")
            || tags.has("unfiled_bookmarks_folder")
            || tags.get("id").equals("com.apple.ReadingList");
    String name = text();
    boolean named =
        open.size() <= 1 && BROWSER_FOLDERS.contains("|" + Texts.fold(name.strip()) + "|");
    heading = !ours && (marked || named) ? "" : name.strip();
    link = null;
  }

  private void readLink() throws ImportException {
    Entry entry = new Entry(tags.line());
    entry.url = tags.get("href");
    entry.saved = tags.get("add_date");
    recognised |= tags.has("add_date");
    for (String folder : folders()) {
      if (entry.project.isEmpty()) {
        entry.project = folder;
      } else {
        entry.tags.add(folder.replace(',', ' '));
      }
    }
    entry.tags.add(tags.get("tags"));
    entry.title = text();
    entries.add(entry);
    link = entry;
  }

  private void readDescription() {
    int line = tags.line();
    String description = text();
    if (link != null) {
      link.note = description;
    } else if (folders().isEmpty()) {
      entries.describe(heading, description, line);
    }
  }

  private List<String> folders() {
    List<String> folders = new ArrayList<>();
    for (int i = 0; i < open.size() && i < MAX_FOLDERS; i++) {
      if (!open.get(i).isEmpty()) {
        folders.add(open.get(i));
      }
    }
    return folders;
  }

  /** Reads on to the next tag of the file's structure, dropping any markup on the way. */
  private String text() {
    StringBuilder text = new StringBuilder();
    do {
      more = tags.next();
      text.append(tags.textBefore()).append(tags.name().startsWith("br") ? "\n" : "");
    } while (more && !TEXT_ENDS.contains(tags.name()));
    return text.toString();
  }
}
