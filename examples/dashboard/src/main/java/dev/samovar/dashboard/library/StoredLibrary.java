package dev.samovar.dashboard.library;

import dev.samovar.dashboard.library.LibraryException.Problem;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.dashboard.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The library, over storage. */
public final class StoredLibrary implements Library {
  private final Ledger ledger;

  public StoredLibrary(Ledger ledger) {
    this.ledger = ledger;
  }

  @Override
  public Snapshot everything() throws LibraryException {
    return Transactions.call(
        () -> {
          Projects projects = Tables.PROJECTS.get();
          List<Resource> resources = new ArrayList<>(Tables.RESOURCES.entries().values());
          resources.sort((a, b) -> Long.compare(b.savedAt(), a.savedAt()));
          return new Snapshot(projects.all(), resources);
        });
  }

  @Override
  public ImportReport previewImport(Snapshot snapshot) throws LibraryException {
    return Transactions.call(() -> new ImportPlan(snapshot).report());
  }

  @Override
  public ImportReport importAll(Snapshot snapshot) throws LibraryException {
    return Transactions.call(
        () -> {
          ImportPlan plan = new ImportPlan(snapshot);
          ledger.write(plan.changes());
          return plan.report();
        });
  }

  @Override
  public void addProject(Project project) throws LibraryException {
    write(
        changes -> {
          Projects projects = Tables.PROJECTS.get();
          if (projects.find(project.id()) == null) {
            checkRoom(projects.all(), Limits.PROJECTS);
            changes.put(project.withPosition(projects.nextPosition()));
          }
        });
  }

  @Override
  public void editProject(Project shown, Project edited) throws LibraryException {
    write(
        changes -> {
          Project now = project(shown.id());
          changes.put(
              now.withDetails(
                      pick(shown.name(), edited.name(), now.name()),
                      pick(shown.colour(), edited.colour(), now.colour()),
                      pick(shown.description(), edited.description(), now.description()),
                      pick(shown.status(), edited.status(), now.status()))
                  .withArchived(pick(shown.archived(), edited.archived(), now.archived())));
        });
  }

  @Override
  public void moveProject(String id, String targetId) throws LibraryException {
    write(
        changes -> {
          List<Project> projects = new ArrayList<>(Tables.PROJECTS.get().all());
          Project moved = project(id);
          int target = projects.indexOf(project(targetId));
          projects.remove(moved);
          projects.add(target, moved);
          for (int i = 0; i < projects.size(); i++) {
            changes.put(projects.get(i).withPosition(i));
          }
        });
  }

  @Override
  public void putTodo(String projectId, Todo todo, int index) throws LibraryException {
    write(
        changes -> {
          Project now = project(projectId);
          changes.put(
              now.withTodos(
                  with(now.todos(), t -> t.id().equals(todo.id()), todo, index, Limits.TODOS)));
        });
  }

  @Override
  public void removeTodo(String projectId, String todoId) throws LibraryException {
    write(
        changes -> {
          Project now = project(projectId);
          List<Todo> todos = new ArrayList<>(now.todos());
          todos.removeIf(todo -> todo.id().equals(todoId));
          changes.put(now.withTodos(todos));
        });
  }

  @Override
  public void pin(String projectId, Link link, int index) throws LibraryException {
    write(
        changes -> {
          Project now = project(projectId);
          changes.put(
              now.withLinks(
                  with(now.links(), l -> l.url().equals(link.url()), link, index, Limits.LINKS)));
        });
  }

  @Override
  public void unpin(String projectId, String url) throws LibraryException {
    write(
        changes -> {
          Project now = project(projectId);
          List<Link> links = new ArrayList<>(now.links());
          links.removeIf(link -> link.url().equals(url));
          changes.put(now.withLinks(links));
        });
  }

  @Override
  public void editResource(Resource shown, Resource edited) throws LibraryException {
    write(
        changes -> {
          Resource now = Tables.RESOURCES.get(shown.id());
          if (now == null) {
            throw new LibraryException(Problem.GONE, "no resource " + shown.id());
          }
          String url = pick(shown.url(), edited.url(), now.url());
          if (!Urls.identity(url).equals(Urls.identity(now.url())) && UrlIndex.find(url) != null) {
            throw new LibraryException(Problem.ALREADY_SAVED, url);
          }
          Resource merged =
              now.withLink(new Link(pick(shown.title(), edited.title(), now.title()), url))
                  .withAssessment(
                      pick(shown.purpose(), edited.purpose(), now.purpose()),
                      Objects.equals(shown.rating(), edited.rating())
                          ? now.rating()
                          : edited.rating())
                  .withNotes(
                      pick(shown.tags(), edited.tags(), now.tags()),
                      pick(shown.note(), edited.note(), now.note()));
          boolean moved = !Objects.equals(shown.projectId(), edited.projectId());
          changes.put(moved ? refiled(merged, edited.projectId()) : merged);
        });
  }

  @Override
  public Snapshot delete(List<String> projectIds, List<String> resourceIds)
      throws LibraryException {
    return Transactions.call(
        () -> {
          Changes changes = new Changes();
          List<Project> projects = new ArrayList<>();
          for (Project project : Tables.PROJECTS.get().all()) {
            if (projectIds.contains(project.id())) {
              projects.add(project);
              changes.deleteProject(project.id());
            }
          }
          List<Resource> resources = new ArrayList<>(Tables.RESOURCES.getAll(resourceIds).values());
          for (Resource resource : resources) {
            changes.deleteResource(resource.id());
          }
          ledger.write(changes);
          return new Snapshot(projects, resources);
        });
  }

  @Override
  public void restore(Snapshot deleted) throws LibraryException {
    write(
        changes -> {
          for (Project project : deleted.projects()) {
            changes.put(project);
          }
          for (Resource resource : deleted.resources()) {
            // The page may have been saved again meanwhile. That copy gives way, unless it has
            // notes.
            Resource copy = UrlIndex.find(resource.url());
            if (copy != null && copy.note().isEmpty() && copy.tags().isEmpty()) {
              changes.deleteResource(copy.id());
            }
            // The queue may have passed it by while it was gone.
            boolean pending = resource.filing().by() == Filing.By.PENDING;
            changes.put(pending ? resource.filedIn(null, Filing.BY_USER) : resource);
          }
        });
  }

  private static Resource refiled(Resource resource, @Nullable String projectId)
      throws LibraryException {
    if (projectId != null) {
      project(projectId);
    }
    Filing.By by = resource.filing().by();
    boolean overrules = by != Filing.By.USER && by != Filing.By.PENDING;
    return resource.filedIn(projectId, overrules ? Filing.CORRECTED : Filing.BY_USER);
  }

  private static Project project(String id) throws LibraryException {
    Project project = Tables.PROJECTS.get().find(id);
    if (project == null) {
      throw new LibraryException(Problem.GONE, "no project " + id);
    }
    return project;
  }

  private static <T> T pick(T shown, T edited, T now) {
    return shown.equals(edited) ? now : edited;
  }

  private static <T> List<T> with(List<T> items, Predicate<T> same, T item, int index, int limit)
      throws LibraryException {
    List<T> result = new ArrayList<>(items);
    for (int i = 0; i < result.size(); i++) {
      if (same.test(result.get(i))) {
        result.set(i, item);
        return result;
      }
    }
    checkRoom(items, limit);
    result.add(Math.max(0, Math.min(index, result.size())), item);
    return result;
  }

  private static void checkRoom(List<?> items, int limit) throws LibraryException {
    if (items.size() >= limit) {
      throw new LibraryException(Problem.TOO_MANY, String.valueOf(limit));
    }
  }

  private void write(Plan plan) throws LibraryException {
    Transactions.call(
        () -> {
          Changes changes = new Changes();
          plan.addTo(changes);
          ledger.write(changes);
          return changes;
        });
  }

  private interface Plan {
    void addTo(Changes changes) throws LibraryException;
  }
}
