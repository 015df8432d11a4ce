package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import java.util.HashMap;
import java.util.Map;

/** Writes the file that browsers import: a folder for each project, then the inbox's links. */
final class BookmarkWriter {
  private static final String HEAD =
      """
      <!DOCTYPE NETSCAPE-Bookmark-file-1>
      <META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
      <TITLE>Bookmarks</TITLE>
      <H1>Bookmarks</H1>
      <DL><p>
      """;

  private BookmarkWriter() {}

  static String write(Snapshot snapshot) {
    Map<String, StringBuilder> folders = new HashMap<>();
    for (Project project : snapshot.projects()) {
      folders.put(project.id(), new StringBuilder());
    }
    StringBuilder inbox = new StringBuilder();
    for (Resource resource : snapshot.resources()) {
      folders.getOrDefault(resource.projectId(), inbox).append(link(resource));
    }
    StringBuilder file = new StringBuilder(HEAD);
    for (Project project : snapshot.projects()) {
      file.append("<DT><H3 " + BookmarkReader.PROJECT_MARK + "=\"true\">")
          .append(Entities.escape(project.name()))
          .append("</H3>\n")
          .append(description(project.description()))
          .append("<DL><p>\n")
          .append(folders.get(project.id()))
          .append("</DL><p>\n");
    }
    return file.append(inbox).append("</DL><p>\n").toString();
  }

  private static String link(Resource resource) {
    String tags = Entities.escape(String.join(",", resource.tags()));
    return ("<DT><A HREF=\"" + Entities.escape(resource.url()) + "\"")
        + (" ADD_DATE=\"" + resource.savedAt() / 1000 + "\"")
        + (tags.isEmpty() ? "" : " TAGS=\"" + tags + "\"")
        + (">" + Entities.escape(resource.title()) + "</A>\n")
        + description(resource.note());
  }

  private static String description(String text) {
    return text.isEmpty() ? "" : "<DD>" + Entities.escape(text) + "\n";
  }
}
