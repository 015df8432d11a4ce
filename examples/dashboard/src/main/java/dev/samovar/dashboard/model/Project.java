package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

/**
 * A side project.
 *
 * @param position its place in the list; equal positions are ordered by id
 * @param changedAt when it was last edited on any device, in epoch milliseconds; the library sets
 *     it, and it grows with every edit even if the clock goes back
 */
@Json
public record Project(
    String id,
    @NotBlank @Size(max = Limits.NAME) String name,
    Colour colour,
    @Size(max = Limits.DESCRIPTION) String description,
    Status status,
    @Size(max = Limits.LINKS) List<Link> links,
    @Size(max = Limits.TODOS) List<Todo> todos,
    int position,
    boolean archived,
    long changedAt) {
  public Project {
    Ids.check(id);
  }

  /** A new, active and empty project. */
  public static Project named(String name, Colour colour) {
    return new Project(
        Ids.next(), name, colour, "", Status.ACTIVE, List.of(), List.of(), 0, false, 0);
  }

  public Project withDetails(String name, Colour colour, String description, Status status) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }

  public Project withLinks(List<Link> links) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }

  public Project withTodos(List<Todo> todos) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }

  public Project withPosition(int position) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }

  public Project withArchived(boolean archived) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }

  public Project withChangedAt(long changedAt) {
    return new Project(
        id, name, colour, description, status, links, todos, position, archived, changedAt);
  }
}
