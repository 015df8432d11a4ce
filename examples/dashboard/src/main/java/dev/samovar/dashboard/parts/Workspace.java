package dev.samovar.dashboard.parts;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.LibraryRpc;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.ui.Notices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a page's views share: the data to show, the service that edits it, and the notice bar. */
public record Workspace(Catalog catalog, Library library, Notices notices) {

  /** Reads what the first screen needs. It does not wake the worker. */
  public static Workspace open() {
    return new Workspace(Catalog.open(), LibraryRpc.inWorker(), new Notices());
  }

  /** Moves a resource to a project, or to the inbox, and offers to undo that. */
  public void move(Resource resource, @Nullable Project project) throws LibraryException {
    Project origin = catalog.projects().find(resource.projectId());
    Resource moved = resource.filedIn(project == null ? null : project.id(), resource.filing());
    Resource back = resource.filedIn(origin == null ? null : origin.id(), resource.filing());
    library.editResource(resource, moved);
    notices.tell(
        Messages.movedTo(project == null ? Messages.inbox() : project.name()),
        () -> library.editResource(moved, back));
  }

  /** Runs an action, reports it, and offers to undo it. */
  public void undoably(String report, Async.Action action, Async.Action undo) {
    if (notices.attempt(action)) {
      notices.tell(report, undo);
    }
  }

  /** Deletes records, and offers to undo that. */
  public void delete(List<String> projectIds, List<String> resourceIds, String report) {
    notices.attempt(
        () -> {
          Snapshot deleted = library.delete(projectIds, resourceIds);
          notices.tell(report, () -> library.restore(deleted));
        });
  }
}
