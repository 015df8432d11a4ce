package dev.samovar.dashboard.library;

import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Service;
import java.util.List;

/**
 * The edits that pages ask of the worker. Each happens wholly or not at all. Pages see the outcome
 * by watching {@link Tables}.
 */
@Service
public interface Library {
  /** All projects in their order and all resources, newest first, as of one moment. */
  @Idempotent
  Snapshot everything() throws LibraryException;

  /** What {@link #importAll} would add. It changes nothing. */
  @Idempotent
  ImportReport previewImport(Snapshot snapshot) throws LibraryException;

  /**
   * Adds what the library lacks, and overwrites nothing. A project with the id or the name of an
   * existing one stands for that one. A resource with a known id or address is a repeat, and one
   * whose project is unknown goes to the inbox.
   */
  @Deadline(millis = 300_000)
  ImportReport importAll(Snapshot snapshot) throws LibraryException;

  /** Adds a project at the end of the list. */
  @Idempotent
  void addProject(Project project) throws LibraryException;

  /**
   * Applies the differences in name, colour, description, status and archiving between the project
   * that was {@code shown} and the {@code edited} one, keeping what others changed meanwhile.
   */
  @Idempotent
  void editProject(Project shown, Project edited) throws LibraryException;

  /** Moves a project to where the target is now. */
  void moveProject(String id, String targetId) throws LibraryException;

  /** Replaces the to-do with that id, or inserts it at {@code index} or the end. */
  @Idempotent
  void putTodo(String projectId, Todo todo, int index) throws LibraryException;

  @Idempotent
  void removeTodo(String projectId, String todoId) throws LibraryException;

  /** Replaces the pinned link with that address, or inserts it at {@code index} or the end. */
  @Idempotent
  void pin(String projectId, Link link, int index) throws LibraryException;

  @Idempotent
  void unpin(String projectId, String url) throws LibraryException;

  /**
   * Applies the differences between the resource that was {@code shown} and the {@code edited} one.
   * A change of project teaches the built-in classifier.
   */
  @Idempotent
  void editResource(Resource shown, Resource edited) throws LibraryException;

  /**
   * Deletes projects and resources. A deleted project's resources are then in the inbox.
   *
   * @return what was deleted, for {@link #restore}
   */
  Snapshot delete(List<String> projectIds, List<String> resourceIds) throws LibraryException;

  /** Undoes a deletion. */
  @Idempotent
  void restore(Snapshot deleted) throws LibraryException;
}
