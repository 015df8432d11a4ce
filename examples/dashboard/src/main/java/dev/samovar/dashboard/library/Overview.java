package dev.samovar.dashboard.library;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the new tab's first screen needs to know of the resources, so that it need not read them.
 *
 * @param counts the number of resources that name each project
 * @param recent the newest resources, newest first
 * @param floor every resource that was saved after this time is in {@code recent}
 */
@Json
public record Overview(int total, Map<String, Integer> counts, List<Recent> recent, long floor) {
  public static final Overview EMPTY = new Overview(0, Map.of(), List.of(), -1);

  /** More than a page shows, so that the list outlasts a few deletions. */
  private static final int KEPT = 20;

  public int countIn(Project project) {
    return counts.getOrDefault(project.id(), 0);
  }

  /** The number of resources that are in none of the projects. */
  public int inbox(Projects projects) {
    int inbox = total;
    for (Project project : projects.all()) {
      inbox -= countIn(project);
    }
    return inbox;
  }

  Overview after(List<Edit<Resource>> edits) {
    int newTotal = total;
    Map<String, Integer> newCounts = new HashMap<>(counts);
    Map<String, Recent> newest = new HashMap<>();
    for (Recent entry : recent) {
      newest.put(entry.id(), entry);
    }
    for (Edit<Resource> edit : edits) {
      Resource before = edit.before();
      Resource after = edit.after();
      boolean listed = newest.remove(edit.id()) != null;
      if (before != null) {
        newTotal--;
        count(newCounts, before, -1);
      }
      if (after != null) {
        newTotal++;
        count(newCounts, after, 1);
        if (after.savedAt() > floor || (listed && after.savedAt() == floor)) {
          newest.put(after.id(), new Recent(after.id(), after.savedAt()));
        }
      }
    }
    List<Recent> sorted = new ArrayList<>(newest.values());
    sorted.sort(
        (a, b) ->
            a.savedAt() == b.savedAt()
                ? a.id().compareTo(b.id())
                : Long.compare(b.savedAt(), a.savedAt()));
    long newFloor = sorted.size() > KEPT ? sorted.get(KEPT).savedAt() : floor;
    while (sorted.size() > KEPT) {
      sorted.remove(sorted.size() - 1);
    }
    return newTotal == 0 ? EMPTY : new Overview(newTotal, newCounts, sorted, newFloor);
  }

  private static void count(Map<String, Integer> counts, Resource resource, int step) {
    String projectId = resource.projectId();
    if (projectId != null) {
      int count = counts.getOrDefault(projectId, 0) + step;
      if (count > 0) {
        counts.put(projectId, count);
      } else {
        counts.remove(projectId);
      }
    }
  }

  /** One of the newest resources. */
  @Json
  public record Recent(String id, long savedAt) {}
}
