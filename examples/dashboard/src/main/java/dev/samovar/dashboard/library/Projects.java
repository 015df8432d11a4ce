package dev.samovar.dashboard.library;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Project;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All projects, in the user's order. */
@Json
public record Projects(List<Project> all) {
  public static final Projects NONE = new Projects(List.of());

  public @Nullable Project find(@Nullable String id) {
    for (Project project : all) {
      if (project.id().equals(id)) {
        return project;
      }
    }
    return null;
  }

  /**
   * The project that {@link Tables#CURRENT_PROJECT} names, or else the first; null is the inbox.
   */
  public @Nullable Project current(String id) {
    Project named = find(id);
    return named != null || id.equals(Tables.INBOX_ID) || open().isEmpty() ? named : open().get(0);
  }

  /** Those that are not archived. */
  public List<Project> open() {
    return having(false);
  }

  public List<Project> archived() {
    return having(true);
  }

  /** The position that puts a project last. */
  int nextPosition() {
    return all.isEmpty() ? 0 : all.get(all.size() - 1).position() + 1;
  }

  private List<Project> having(boolean archived) {
    List<Project> found = new ArrayList<>();
    for (Project project : all) {
      if (project.archived() == archived) {
        found.add(project);
      }
    }
    return found;
  }
}
