package dev.samovar.dashboard.library;

import dev.samovar.dashboard.library.LibraryException.Problem;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what an import adds to the library as it is now. See {@link Library#importAll}. */
final class ImportPlan {
  private final Changes changes = new Changes();

  /** The id in the library of each project that a resource may name. */
  private final Map<String, String> projectIds = new HashMap<>();

  private final int offered;

  ImportPlan(Snapshot snapshot) throws LibraryException {
    offered = snapshot.resources().size();
    addProjects(snapshot.projects());
    addResources(snapshot.resources());
  }

  Changes changes() {
    return changes;
  }

  ImportReport report() {
    int added = changes.resources.size();
    return new ImportReport(changes.projects.size(), added, offered - added);
  }

  private void addProjects(List<Project> projects) throws LibraryException {
    Projects existing = Tables.PROJECTS.get();
    Map<String, String> byName = new HashMap<>();
    for (Project project : existing.all()) {
      projectIds.put(project.id(), project.id());
      byName.put(Texts.fold(project.name()), project.id());
    }
    int position = existing.nextPosition();
    for (Project project : projects) {
      if (!projectIds.containsKey(project.id())) {
        String namesake = byName.get(Texts.fold(project.name()));
        projectIds.put(project.id(), namesake == null ? project.id() : namesake);
        if (namesake == null) {
          changes.put(project.withPosition(position++));
        }
      }
    }
    int added = changes.projects.size();
    if (added > 0 && existing.all().size() + added > Limits.PROJECTS) {
      throw new LibraryException(Problem.TOO_MANY, String.valueOf(Limits.PROJECTS));
    }
  }

  private void addResources(List<Resource> resources) {
    List<String> urls = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (Resource resource : resources) {
      urls.add(resource.url());
      ids.add(resource.id());
    }
    Set<String> seenUrls = new HashSet<>(UrlIndex.find(urls).keySet());
    Set<String> seenIds = new HashSet<>(Tables.RESOURCES.getAll(ids).keySet());
    for (Resource resource : resources) {
      if (seenIds.add(resource.id()) && seenUrls.add(Urls.identity(resource.url()))) {
        // No queue holds an imported resource, so it must not claim to be waiting in one.
        boolean pending = resource.filing().by() == Filing.By.PENDING;
        changes.put(
            resource.filedIn(
                projectIds.get(resource.projectId()),
                pending ? Filing.BY_USER : resource.filing()));
      }
    }
  }
}
