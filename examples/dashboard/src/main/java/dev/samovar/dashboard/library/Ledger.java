package dev.samovar.dashboard.library;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.storage.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which projects and resources are written. Each write is a transaction, or joins
 * the caller's, that also keeps the overview, the URL index and the vocabularies true. What it
 * reads and writes depends on the changes and not on the size of the library.
 */
public final class Ledger {
  private final ChangeLog log;

  public Ledger(ChangeLog log) {
    this.log = log;
  }

  /** Stores edits that were made on this device: it stamps them and tells the change log. */
  public void write(Changes changes) {
    apply(changes, true);
  }

  /** Stores records from another device as they are, without telling the change log. */
  public void adopt(Changes changes) {
    apply(changes, false);
  }

  private void apply(Changes changes, boolean local) {
    Store.local()
        .transaction(
            () -> {
              List<Edit<Project>> projects = putProjects(changes.projects, local);
              List<Edit<Resource>> resources = putResources(changes.resources, local);
              if (!resources.isEmpty()) {
                Tables.OVERVIEW.update(overview -> overview.after(resources));
                UrlIndex.update(resources);
                Vocabularies.update(resources);
              }
              if (local && !(projects.isEmpty() && resources.isEmpty())) {
                log.record(projects, resources);
              }
            });
  }

  private static List<Edit<Project>> putProjects(
      Map<String, @Nullable Project> changes, boolean local) {
    List<Edit<Project>> edits = new ArrayList<>();
    if (changes.isEmpty()) {
      return edits;
    }
    Map<String, Project> projects = new HashMap<>();
    for (Project project : Tables.PROJECTS.get().all()) {
      projects.put(project.id(), project);
    }
    for (Map.Entry<String, @Nullable Project> change : changes.entrySet()) {
      Project before = projects.remove(change.getKey());
      Project after = change.getValue();
      if (after == null ? before != null : !after.equals(before)) {
        if (local && after != null) {
          after =
              after.withChangedAt(
                  stamp(before == null ? null : before.changedAt(), after.changedAt()));
        }
        edits.add(new Edit<>(change.getKey(), before, after));
      }
      if (after != null) {
        projects.put(after.id(), after);
      }
    }
    List<Project> sorted = new ArrayList<>(projects.values());
    sorted.sort(
        (a, b) ->
            a.position() == b.position()
                ? a.id().compareTo(b.id())
                : Integer.compare(a.position(), b.position()));
    Tables.PROJECTS.set(new Projects(sorted));
    return edits;
  }

  private static List<Edit<Resource>> putResources(
      Map<String, @Nullable Resource> changes, boolean local) {
    List<Edit<Resource>> edits = new ArrayList<>();
    Map<String, Resource> stored = Tables.RESOURCES.getAll(changes.keySet());
    Map<String, Resource> put = new HashMap<>();
    List<String> deleted = new ArrayList<>();
    for (Map.Entry<String, @Nullable Resource> change : changes.entrySet()) {
      Resource before = stored.get(change.getKey());
      Resource after = change.getValue();
      if (after == null ? before == null : after.equals(before)) {
        continue;
      }
      if (after == null) {
        deleted.add(change.getKey());
      } else {
        if (local) {
          after =
              after.withChangedAt(
                  stamp(before == null ? null : before.changedAt(), after.changedAt()));
        }
        put.put(after.id(), after);
      }
      edits.add(new Edit<>(change.getKey(), before, after));
    }
    Tables.RESOURCES.putAll(put);
    Tables.RESOURCES.removeAll(deleted);
    return edits;
  }

  /** A record that arrives with an age keeps it, or an old backup would pass for a fresh edit. */
  private static long stamp(@Nullable Long previous, long own) {
    if (previous == null) {
      return own == 0 ? (long) Async.now() : own;
    }
    return Math.max((long) Async.now(), previous + 1);
  }
}
