package dev.samovar.dashboard.library;

import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records to put and to delete in one write. The last word on an id counts. */
public final class Changes {
  final Map<String, @Nullable Project> projects = new LinkedHashMap<>();
  final Map<String, @Nullable Resource> resources = new LinkedHashMap<>();

  public Changes put(Project project) {
    projects.put(project.id(), project);
    return this;
  }

  public Changes put(Resource resource) {
    resources.put(resource.id(), resource);
    return this;
  }

  public Changes deleteProject(String id) {
    projects.put(id, null);
    return this;
  }

  public Changes deleteResource(String id) {
    resources.put(id, null);
    return this;
  }
}
