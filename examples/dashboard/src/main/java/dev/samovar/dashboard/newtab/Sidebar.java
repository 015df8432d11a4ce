package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Overview;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.ResourceList;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dom;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.dashboard.ui.Region;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The places to go. Projects are reordered here, and take the resources dropped on them. */
final class Sidebar {
  private static final String PROJECT_DRAG = "application/x-dashboard-project";

  private final Workspace workspace;
  private final Consumer<Route> go;
  private final ProjectActions actions;
  private final Region links = new Region(El.of("nav").attr("aria-label", Messages.navigation()));
  private final El toggle =
      Controls.iconButton("menu", Messages.menu(), () -> expand(!isExpanded()));
  private Route route = Route.HOME;
  private boolean archiveOpen;

  Sidebar(Workspace workspace, Consumer<Route> go) {
    this.workspace = workspace;
    this.go = go;
    actions = new ProjectActions(workspace, go);
    expand(false);
  }

  /** In a narrow window only the first line shows, until its button is pressed. */
  El element(El skipLink) {
    return El.of("header", "sidebar").add(skipLink, Pages.brand("div"), toggle, links.element());
  }

  void render(Route route) {
    this.route = route;
    Projects projects = workspace.catalog().projects();
    Overview overview = workspace.catalog().overview();
    links.show(
        List.of(route, projects, overview.total(), overview.counts()),
        () -> draw(projects, overview));
  }

  private El draw(Projects projects, Overview overview) {
    El inbox =
        link(Route.INBOX, Controls.icon("inbox"), Messages.inbox(), overview.inbox(projects));
    El add = Controls.iconButton("plus", Messages.newProject(), actions::create).key("new");
    return El.of("div", "nav")
        .add(
            El.of("ul")
                .add(
                    link(Route.HOME, Controls.icon("home"), Messages.home(), 0),
                    takingDrops(inbox, null),
                    link(
                        Route.ALL,
                        Controls.icon("layers"),
                        Messages.allResources(),
                        overview.total())),
            El.of("div", "nav-heading").add(El.of("span").text(Messages.projects()), add),
            list(projects.open(), overview).attr("aria-label", Messages.projects()),
            archive(projects.archived(), overview),
            foot(projects));
  }

  private @Nullable El archive(List<Project> archived, Overview overview) {
    if (archived.isEmpty()) {
      return null;
    }
    Project current = workspace.catalog().projects().find(route.projectId());
    El details = El.of("details").flag("open", archiveOpen || archived.contains(current));
    return details
        .add(
            El.of("summary").key("archive").text(Messages.archivedProjects()),
            list(archived, overview))
        .on("toggle", () -> archiveOpen = details.node().hasAttribute("open"));
  }

  private El foot(Projects projects) {
    return El.of("div", "nav-foot")
        .add(
            SampleData.isIn(projects)
                ? Controls.button(
                        "trash", Messages.sampleRemove(), () -> SampleData.remove(workspace))
                    .attr("class", "nav-link")
                : null,
            Controls.button("keyboard", Messages.keysTitle(), Shortcuts::explain)
                .attr("class", "nav-link")
                .key("keys"),
            Controls.pageLink("options.html", "nav-link")
                .key("settings")
                .add(Controls.icon("settings"), El.of("span").text(Messages.settings())));
  }

  private El list(List<Project> projects, Overview overview) {
    El list = El.of("ul");
    for (Project project : projects) {
      El item =
          link(
              Route.project(project.id()),
              Badges.dot(project),
              project.name(),
              overview.countIn(project));
      item.on("dragstart", (Event event) -> Dom.setDragged(event, PROJECT_DRAG, project.id()));
      item.on("keydown", (KeyboardEvent event) -> reorder(event, project));
      list.add(takingDrops(item, project));
    }
    return list;
  }

  private El link(Route target, El mark, String label, int count) {
    El link =
        RouteLinks.to(target, "nav-link", go)
            .key(target.fragment())
            .attr("aria-current", target.equals(route) ? "page" : null)
            .add(
                mark,
                El.of("span").text(label),
                count == 0 ? null : El.of("span", "count").text(Formats.number(count)));
    return El.of("li").add(link.on("click", () -> expand(false)));
  }

  private void reorder(KeyboardEvent event, Project project) {
    boolean up = event.getKey().equals("ArrowUp");
    if (event.isAltKey() && (up || event.getKey().equals("ArrowDown"))) {
      event.preventDefault();
      actions.step(project, up ? -1 : 1);
    }
  }

  private El takingDrops(El item, @Nullable Project project) {
    return item.on(
            "dragover",
            (Event event) -> {
              if (Dom.isDragged(event, ResourceList.DRAG_TYPE)
                  || (project != null && Dom.isDragged(event, PROJECT_DRAG))) {
                event.preventDefault();
                item.flag("data-drop", true);
              }
            })
        .on("dragleave", () -> item.flag("data-drop", false))
        .on(
            "drop",
            (Event event) -> {
              event.preventDefault();
              item.flag("data-drop", false);
              drop(event, project);
            });
  }

  private void drop(Event event, @Nullable Project target) {
    String projectId = Dom.dragged(event, PROJECT_DRAG);
    Resource resource = workspace.catalog().index().get(Dom.dragged(event, ResourceList.DRAG_TYPE));
    if (resource != null) {
      workspace.notices().attempt(() -> workspace.move(resource, target));
    } else if (target != null && !projectId.isEmpty()) {
      workspace.notices().attempt(() -> workspace.library().moveProject(projectId, target.id()));
    }
  }

  private boolean isExpanded() {
    return "true".equals(toggle.node().getAttribute("aria-expanded"));
  }

  private void expand(boolean expanded) {
    toggle.attr("aria-expanded", expanded ? "true" : "false");
  }
}
