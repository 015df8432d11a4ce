package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.dashboard.library.Changes;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.ProjectCodec;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.ResourceCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Projects and resources alike, as JSON under a key: {@code p-} or {@code r-}, and the id. */
final class Records {
  static final String PROJECT = "p-";
  static final String RESOURCE = "r-";

  private Records() {}

  /** Those of the records that this device has. */
  static Map<String, JsonValue> read(List<String> keys) {
    Map<String, JsonValue> found = new HashMap<>();
    List<String> resourceIds = new ArrayList<>();
    Projects projects = Tables.PROJECTS.get();
    for (String key : keys) {
      if (key.startsWith(RESOURCE)) {
        resourceIds.add(idOf(key));
      } else {
        Project project = projects.find(idOf(key));
        if (project != null) {
          found.put(key, ProjectCodec.INSTANCE.encode(project));
        }
      }
    }
    for (Resource resource : Tables.RESOURCES.getAll(resourceIds).values()) {
      found.put(RESOURCE + resource.id(), ResourceCodec.INSTANCE.encode(resource));
    }
    return found;
  }

  /** Whether the library would take this copy under this key. */
  static boolean isValid(String key, Copy copy) {
    try {
      addTo(new Changes(), key, copy);
    } catch (ValidationException invalid) {
      return false;
    }
    return (key.startsWith(PROJECT) || key.startsWith(RESOURCE))
        && (copy.isDeleted() || copy.value().get("id").asString().equals(idOf(key)));
  }

  static void addTo(Changes changes, String key, Copy copy) {
    if (key.startsWith(PROJECT)) {
      if (copy.isDeleted()) {
        changes.deleteProject(idOf(key));
      } else {
        changes.put(ProjectCodec.INSTANCE.decode(copy.value()));
      }
    } else if (key.startsWith(RESOURCE)) {
      if (copy.isDeleted()) {
        changes.deleteResource(idOf(key));
      } else {
        changes.put(ResourceCodec.INSTANCE.decode(copy.value()));
      }
    }
  }

  /** What the user calls the record. */
  static String nameOf(JsonValue record) {
    return record.get(record.has("name") ? "name" : "title").asString();
  }

  private static String idOf(String key) {
    return key.substring(PROJECT.length());
  }
}
