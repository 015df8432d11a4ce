package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.PinnedLinks;
import dev.samovar.dashboard.parts.Results;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.parts.TodoList;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Region;
import java.util.function.Consumer;

/** One project: what it is, its pinned links, its resources and its to-dos. */
final class ProjectView implements View {
  private final Catalog catalog;
  private final ProjectActions actions;
  private final Region heading = new Region(El.of("div"));
  private final PinnedLinks links;
  private final Filters filters;
  private final Results results;
  private final TodoList todos;
  private final El body;
  private final El element;
  private String projectId = "";

  ProjectView(Workspace workspace, Consumer<Route> go) {
    catalog = workspace.catalog();
    actions = new ProjectActions(workspace, go);
    links = new PinnedLinks(workspace);
    filters = new Filters(catalog, false, this::draw);
    results = new Results(workspace, ShortcutHint::emptyState);
    todos = new TodoList(workspace);
    El resources =
        El.of("section", "stack")
            .attr("aria-label", Messages.resources())
            .add(
                El.of("div", "section-heading").add(results.count(), filters.element()),
                results.element());
    body =
        El.of("div", "sections")
            .add(links.element(), El.of("div", "project").add(todos.element(), resources));
    element = El.of("div", "stack").add(heading.element(), body);
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void render(Route route, String text) {
    if (!route.projectId().equals(projectId)) {
      projectId = route.projectId();
      filters.reset();
    }
    draw();
  }

  @Override
  public void focusList() {
    results.focus();
  }

  private void draw() {
    Project project = catalog.projects().find(projectId);
    body.shown(project != null);
    if (project == null) {
      heading.show(projectId, ProjectView::gone);
      return;
    }
    Badges.tinted(element, project);
    heading.show(project, () -> heading(project));
    links.show(project);
    todos.show(project);
    Query query = filters.query("", catalog.scope(project));
    results.show(query, filters.isNarrowed(), false);
  }

  private El heading(Project project) {
    String archive = project.archived() ? Messages.unarchive() : Messages.archive();
    El buttons =
        El.of("div", "heading-actions")
            .add(
                Controls.iconButton("edit", Messages.editProject(), () -> actions.edit(project))
                    .key("edit-project"),
                Controls.iconButton("up", Messages.moveUp(), () -> actions.step(project, -1))
                    .key("up"),
                Controls.iconButton("down", Messages.moveDown(), () -> actions.step(project, 1))
                    .key("down"),
                Controls.iconButton("archive", archive, () -> actions.toggleArchived(project))
                    .key("archive-project"),
                Controls.iconButton(
                    "trash", Messages.deleteProject(), () -> actions.delete(project)));
    return El.of("div", "heading")
        .add(
            El.of("div", "heading-line")
                .add(
                    Badges.dot(project),
                    El.of("h1").text(project.name()),
                    Badges.status(project),
                    buttons),
            Controls.hint(project.description()));
  }

  private static El gone() {
    return El.of("div", "heading")
        .add(El.of("h1").text(Messages.projectGone()), Controls.hint(Messages.projectGoneAdvice()));
  }
}
