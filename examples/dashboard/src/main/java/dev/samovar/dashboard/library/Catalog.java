package dev.samovar.dashboard.library;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.search.SearchIndex;
import dev.samovar.storage.EntryChange;
import dev.samovar.storage.UnreadableValueException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A page's live copy of the library. It opens with the projects and the newest resources, whatever
 * the library's size, and reads the other resources only when asked to.
 */
public final class Catalog {
  private final SearchIndex index = new SearchIndex();
  private final List<Runnable> listeners = new ArrayList<>();

  /** Resources that a change event has told of, which is never staler than a read under way. */
  private final Set<String> heardOf = new HashSet<>();

  private Projects projects = Projects.NONE;
  private Overview overview = Overview.EMPTY;
  private boolean loading;
  private boolean complete;
  private boolean notifying;
  private int unreadable;
  private int revision;

  private Catalog() {}

  /** Reads enough for the first screen, and follows changes from then on. */
  public static Catalog open() {
    Catalog catalog = new Catalog();
    catalog.start();
    return catalog;
  }

  /** Calls {@code listener} after each change. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public Projects projects() {
    return projects;
  }

  public Overview overview() {
    return overview;
  }

  /** The resources that have been read so far. */
  public SearchIndex index() {
    return index;
  }

  /** A number that changes whenever the projects or the resources do. */
  public int revision() {
    return revision;
  }

  /** Whether all resources have been read. */
  public boolean isComplete() {
    return complete;
  }

  /** The number of stored resources that are damaged or come from a newer release. */
  public int unreadable() {
    return unreadable;
  }

  /** The resources of a project, or of the inbox if it is null. */
  public Predicate<Resource> scope(@Nullable Project project) {
    if (project != null) {
      return resource -> project.id().equals(resource.projectId());
    }
    Set<String> known = new HashSet<>();
    for (Project each : projects.all()) {
      known.add(each.id());
    }
    return resource -> !known.contains(resource.projectId());
  }

  /** The newest resources. If deletions have left too few at hand, it starts to read the rest. */
  public List<Resource> recent(int count) {
    List<Resource> recent = new ArrayList<>();
    for (Overview.Recent entry : overview.recent()) {
      Resource resource = index.get(entry.id());
      if (resource != null) {
        recent.add(resource);
      }
    }
    if (recent.size() < Math.min(count, overview.total())) {
      loadAll();
      recent = complete ? index.find(Query.in(resource -> true)) : recent;
    }
    return new ArrayList<>(recent.subList(0, Math.min(count, recent.size())));
  }

  /** Starts to read all resources, unless that has been done. It returns at once. */
  public void loadAll() {
    if (!loading) {
      loading = true;
      Async.run(this::readAll);
    }
  }

  private void start() {
    Tables.RESOURCES.watch(this::apply);
    Promise<Projects> projectsRead =
        Following.start(
            Tables.PROJECTS,
            state -> {
              projects = state;
              changed();
            });
    Following.start(
            Tables.OVERVIEW,
            state -> {
              overview = state;
              changed();
            })
        .await();
    List<String> ids = new ArrayList<>();
    for (Overview.Recent entry : overview.recent()) {
      ids.add(entry.id());
    }
    read(ids);
    projectsRead.await();
  }

  private void readAll() {
    unreadable = 0;
    keep(Tables.RESOURCES.entries(damaged -> unreadable++));
    complete = true;
    heardOf.clear();
    changed();
  }

  private void read(List<String> ids) {
    try {
      keep(Tables.RESOURCES.getAll(ids));
    } catch (UnreadableValueException e) {
      // One bad record must not hide the others.
      loadAll();
    }
  }

  private void keep(Map<String, Resource> resources) {
    for (Resource resource : resources.values()) {
      if (!heardOf.contains(resource.id())) {
        index.put(resource);
      }
    }
  }

  private void apply(List<EntryChange<Resource>> changes) {
    for (EntryChange<Resource> change : changes) {
      if (!complete) {
        heardOf.add(change.key());
      }
      index.remove(change.key());
      try {
        Resource resource = change.current();
        if (resource != null) {
          index.put(resource);
        }
      } catch (UnreadableValueException e) {
        unreadable++;
      }
    }
    changed();
  }

  /** One transaction comes as several events; listeners hear of them together. */
  private void changed() {
    revision++;
    if (!notifying && !listeners.isEmpty()) {
      notifying = true;
      Async.after(
          0,
          () -> {
            notifying = false;
            for (Runnable listener : listeners) {
              listener.run();
            }
          });
    }
  }
}
