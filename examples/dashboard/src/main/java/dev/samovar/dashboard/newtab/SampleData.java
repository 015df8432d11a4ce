package dev.samovar.dashboard.newtab;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.SnapshotCodec;
import dev.samovar.dashboard.parts.Workspace;
import java.util.ArrayList;
import java.util.List;

/** The projects and resources of {@code sample.json}, for trying the dashboard out. */
final class SampleData {
  /** Opening the dashboard here adds them. */
  static final String FRAGMENT = "#/sample";

  private static final String ID_PREFIX = "sample-";

  private SampleData() {}

  static boolean isIn(Projects projects) {
    for (Project project : projects.all()) {
      if (project.id().startsWith(ID_PREFIX)) {
        return true;
      }
    }
    return false;
  }

  /** Adds them to a library that has no projects, so that they never mix with real ones. */
  static void add(Workspace workspace) {
    if (workspace.catalog().projects().all().isEmpty()) {
      workspace.notices().attempt(() -> workspace.library().importAll(freshened(read())));
    }
  }

  static void remove(Workspace workspace) {
    Snapshot sample = read();
    List<String> projects = new ArrayList<>();
    List<String> resources = new ArrayList<>();
    for (Project project : sample.projects()) {
      projects.add(project.id());
    }
    for (Resource resource : sample.resources()) {
      resources.add(resource.id());
    }
    workspace.delete(projects, resources, Messages.sampleRemoved());
  }

  private static Snapshot read() {
    return SnapshotCodec.INSTANCE.parse(Fetch.get("sample.json").send().await().text());
  }

  /** Moves the dates up, so that the first resource in the file was saved five minutes ago. */
  private static Snapshot freshened(Snapshot sample) {
    long shift = (long) Async.now() - 300_000 - sample.resources().get(0).savedAt();
    List<Resource> resources = new ArrayList<>();
    for (Resource resource : sample.resources()) {
      resources.add(resource.withSavedAt(resource.savedAt() + shift));
    }
    return new Snapshot(sample.projects(), resources);
  }
}
